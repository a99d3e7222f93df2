import { audit } from './audit.ts';
import { open, share, shuffle } from './deck.ts';
import { keysAreSound, makeKey, rebuild, release } from './escrow.ts';

/** The slow work of a deal. Each job is a pure function of plain data, so it can run in a worker. */
export const JOBS = { makeKey, keysAreSound, shuffle, share, open, release, rebuild, audit };

export type Jobs = typeof JOBS;

/** Runs a job somewhere, sooner or later. */
export type Work = <Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
) => Promise<ReturnType<Jobs[Name]>>;
