// Chooses a bot's move. Only Easy and Medium come with the page. The rest is fetched when it is first needed, and
// until it has come, the next level down keeps the game going.
import { chooseBasic, isAboutCourt } from '../../bots/basic.ts';
import type { Level } from '../../bots/levels.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';

const FETCH_MS = 2000;

/** Rejects if the code cannot be fetched, or is slow to come. */
const fetched = <T>(code: Promise<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    setTimeout(reject, FETCH_MS);
    code.then(resolve, reject);
  });

/** It must be the seat's turn. */
export async function think(level: Level, view: SeatView): Promise<Action> {
  if (level === 'expert') {
    return fetched(import('./bot-client.ts'))
      .then(({ searchMove }) => searchMove(view))
      .catch(() => think('hard', view));
  }
  if (level !== 'hard' && !isAboutCourt(view)) return chooseBasic(level, view, Math.random);
  return fetched(import('../../bots/choose.ts')).then(
    ({ choose }) => choose(level, view, Math.random),
    () => chooseBasic('medium', view, Math.random),
  );
}
