import type { Remote } from 'comlink';
import type { Hint, Review } from '../../bots/advice.ts';
import { choose } from '../../bots/choose.ts';
import type { Level } from '../../bots/levels.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import type { Seat } from '../../rules/seats.ts';
import type { Search } from './bot.worker.ts';

/** How long to wait for each answer, loading the worker included. */
const PATIENCE_MS = { think: 1000, hint: 4000, review: 60_000 };

interface BotWorker {
  readonly worker: Worker;
  /** Rejects when the worker fails. Comlink alone would leave its calls waiting for ever. */
  readonly failure: Promise<never>;
  readonly remote: Promise<{ search: Remote<Search> }>;
}

function startSearcher(): BotWorker {
  const worker = new Worker(new URL('./bot.worker.ts', import.meta.url), { type: 'module' });
  const remote = import('comlink').then(({ wrap }) => ({ search: wrap<Search>(worker) }));
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The search could not be loaded'));
    remote.catch(reject);
  });
  return { worker, failure, remote };
}

function ask<T>(
  searcher: BotWorker,
  ms: number,
  question: (search: Remote<Search>) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The search took too long')), ms);
    void Promise.race([searcher.failure, searcher.remote.then(({ search }) => question(search))])
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

let shared: BotWorker | null = null;

/** One worker serves bots and hints. If it fails, the next question starts another. */
function sharedSearcher(): BotWorker {
  if (shared) return shared;
  const searcher = (shared = startSearcher());
  searcher.failure.catch(() => {
    searcher.worker.terminate();
    shared = null;
  });
  return searcher;
}

/** Never rejects on the seat's turn: if Expert's worker fails or is late, Hard plays. */
export async function think(level: Level, view: SeatView): Promise<Action> {
  if (level !== 'expert') return choose(level, view, Math.random);
  try {
    return await ask(sharedSearcher(), PATIENCE_MS.think, async (search) => search.think(view));
  } catch {
    return think('hard', view);
  }
}

/** Expert's suggestion, or Hard's if the worker fails. Rejects only if no more of the app can be loaded. */
export async function hint(view: SeatView): Promise<Hint> {
  try {
    return await ask(sharedSearcher(), PATIENCE_MS.hint, (search) => search.hint(view));
  } catch {
    const { reasonFor } = await import('../../bots/coach/reasons.ts');
    const action = await think('hard', view);
    return { action, reason: reasonFor(view, action) };
  }
}

/** Takes a worker of its own, so that the bots play on meanwhile. Rejects if that fails. */
export async function review(round: OpenRound, seat: Seat): Promise<Review> {
  const searcher = startSearcher();
  try {
    return await ask(searcher, PATIENCE_MS.review, (search) => search.review(round, seat));
  } finally {
    searcher.worker.terminate();
  }
}
