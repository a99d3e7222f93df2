// Asks for Expert's moves, hints and reviews. Its search runs in a worker, so that the page stays responsive.
import type { Remote } from 'comlink';
import type { Hint, Review } from '../../bots/advice.ts';
import { choose } from '../../bots/choose.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import type { Seat } from '../../rules/seats.ts';
import type { Search } from './bot.worker.ts';
import { WaitingCalls } from './waiting-calls.ts';

/** How long to wait for each answer, loading the worker included. */
const PATIENCE_MS = { think: 1000, hint: 4000, review: 60_000 };

interface BotWorker {
  readonly worker: Worker;
  readonly calls: WaitingCalls;
  /** Wrapped in an object, because a promise would take a Comlink proxy for another promise. */
  readonly remote: Promise<{ search: Remote<Search> }>;
}

function startWorker(onFailure?: () => void): BotWorker {
  const worker = new Worker(new URL('./bot.worker.ts', import.meta.url), { type: 'module' });
  const remote = import('comlink').then(({ wrap }) => ({ search: wrap<Search>(worker) }));
  const calls = new WaitingCalls();
  const fail = (): void => {
    calls.fail(new Error('The search could not be loaded'));
    worker.terminate();
    onFailure?.();
  };
  worker.onerror = fail;
  remote.catch(fail);
  return { worker, calls, remote };
}

function ask<T>(bot: BotWorker, ms: number, question: (search: Remote<Search>) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The search took too long')), ms);
    void bot.calls
      .add(bot.remote.then(({ search }) => question(search)))
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

let shared: BotWorker | null = null;

/** One worker serves bots and hints. If it fails, the next question starts another. */
function sharedWorker(): BotWorker {
  if (shared) return shared;
  const bot = startWorker(() => {
    if (shared === bot) shared = null;
  });
  return (shared = bot);
}

/** Expert's move for the seat whose turn it is. Rejects if the worker fails or is late. */
export const searchMove = (view: SeatView): Promise<Action> =>
  ask(sharedWorker(), PATIENCE_MS.think, async (search) => search.think(view));

/** Expert's suggestion, or Hard's if the worker fails. Rejects only if the code for Hard's reasons cannot be fetched either. */
export async function hint(view: SeatView): Promise<Hint> {
  try {
    return await ask(sharedWorker(), PATIENCE_MS.hint, (search) => search.hint(view));
  } catch {
    const { reasonFor } = await import('../../bots/coach/reasons.ts');
    const action = choose('hard', view, Math.random);
    return { action, reason: reasonFor(view, action) };
  }
}

/** Reviews a finished round in a worker of its own, so that the bots play on meanwhile. Rejects if the worker fails. */
export async function review(round: OpenRound, seat: Seat): Promise<Review> {
  const bot = startWorker();
  try {
    return await ask(bot, PATIENCE_MS.review, (search) => search.review(round, seat));
  } finally {
    bot.worker.terminate();
  }
}
