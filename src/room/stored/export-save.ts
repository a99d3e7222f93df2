import type { Signer } from '../../deal/signature.ts';
import { bySeat } from '../../rules/seats.ts';
import { MAX_MATCHES } from '../../saves/match-history.ts';
import { type SaveFile, writeSave } from '../../saves/write-save.ts';
import { keepSave } from '../../storage/kept-saves.ts';
import type { TableView } from '../../table/api/view.ts';
import type { FinishedMatch } from '../../table/trimming/finished-match.ts';
import { pastMatchId, readMatchHistory } from './match-history.ts';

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

/** Keeps a finished match's save file beside its entry in the match history. */
export function keepFinishedMatch(room: string, finished: FinishedMatch, signer: Signer): Promise<void> {
  const { matchId, match: score, names, seat } = finished;
  const save = writeSave(
    { ...finished, score, playerName: names[seat], dark: false, date: new Date() },
    signer,
  );
  const listed = readMatchHistory().history.matches.map(({ id }) => id);
  return keepSave(pastMatchId(room, matchId), save, listed, MAX_MATCHES);
}
