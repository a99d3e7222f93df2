import type { Signer } from '../../deal/signature.ts';
import { bySeat } from '../../rules/seats.ts';
import { type SaveFile, writeSave } from '../../saves/write-save.ts';
import type { TableView } from '../../table/api/view.ts';

/** The match up to its last finished round. A watcher saves it as seat 0 would. */
export function writeRoomSave(
  { settings, match, history, seat, places }: TableView,
  signer: Signer,
  options: { readonly dark: boolean; readonly playerName: string },
): SaveFile {
  const names = bySeat((at) => places[at].person?.name ?? '');
  return writeSave(
    { ...options, settings, score: match, history, seat: seat ?? 0, names, date: new Date() },
    signer,
  );
}
