// Runs the deal's cryptography in a worker, which starts as soon as this file is loaded.
import { wrap } from 'comlink';
import type { Jobs, Work } from '../../deal/jobs.ts';
import { WaitingCalls } from './waiting-calls.ts';

type AnyJobs = Record<keyof Jobs, (...args: unknown[]) => unknown>;
type WorkerJobs = AnyJobs & { warmUp(): unknown };

const RETRY_MS = 2000;

const calls = new WaitingCalls();
const started = new Promise<{ readonly jobs: WorkerJobs }>((resolve) => {
  const worker = new Worker(new URL('./deal.worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = () => calls.fail(new Error('The deal worker failed'));
  resolve({ jobs: wrap<WorkerJobs>(worker) });
});
started.catch(() => undefined);

/** If the worker fails, the job runs on the page. That is slower, but the table goes on. */
export const runDealJob = (async (name: keyof Jobs, ...args: unknown[]): Promise<unknown> => {
  try {
    const { jobs } = await started;
    return await calls.add(Promise.resolve(jobs[name](...args)));
  } catch {
    return (await pageJobs())[name](...args);
  }
}) as Work;

/** Runs one throwaway shuffle, so that the browser has optimised the code before the real one. */
export function warmUp(): void {
  started.then(({ jobs }) => jobs.warmUp()).catch(() => undefined);
}

/** Keeps trying, since the network may be down for a while and the deal cannot do without these. */
async function pageJobs(): Promise<AnyJobs> {
  for (;;) {
    const loaded = await import('../../deal/jobs.ts').catch(() => null);
    if (loaded) return loaded.JOBS as AnyJobs;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
