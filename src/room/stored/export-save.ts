import type { Signer } from '../../deal/signature.ts';
import { bySeat } from '../../rules/seats.ts';
import { type SaveFile, writeSave } from '../../saves/write-save.ts';
import type { TableView } from '../../table/api/view.ts';

/** Writes a table's match, up to its last finished round, as a save file. A watcher saves it as seat 0 would. */
export function writeRoomSave(
  { settings, match, history, seat, places, watchers }: TableView,
  signer: Signer,
  dark: boolean,
): SaveFile {
  const names = bySeat((at) => places[at].person?.name ?? '');
  const playerName = seat === null ? (watchers.find(({ id }) => id === signer.key)?.name ?? '') : names[seat];
  return writeSave(
    { dark, playerName, settings, score: match, history, seat: seat ?? 0, names, date: new Date() },
    signer,
  );
}
