import { freshScore, matchWinner } from '../../rules/match.ts';
import { rotateScore } from '../../saves/format/rotate-seats.ts';
import { MAX_ROWS } from '../../table/api/score-schema.ts';
import type { TableView } from '../../table/api/view.ts';
import type { NewRoomOptions } from '../state/router.ts';

/**
 * The lobby that **Go on in a new room** opens: this match's settings, and its score up to the last finished
 * round. Whoever makes a room takes seat 0, so the seats are renumbered to keep this player's team their own.
 */
export function copyOfMatch({
  match,
  settings,
  seat,
}: Pick<TableView, 'match' | 'settings' | 'seat'>): NewRoomOptions {
  const score = matchWinner(match) === null ? match : freshScore(match.caller);
  const from = rotateScore({ ...score, results: score.results.slice(-MAX_ROWS) }, seat ?? 0);
  return { mode: 'friends', settings, from };
}
