import { expose } from 'comlink';
import { JOBS } from '../deal/jobs.ts';
import { pointOf, seedFor } from '../deal/seed.ts';

expose(JOBS);

// One throwaway shuffle while the lobby fills builds the curve's tables and warms the compiler.
const seed = seedFor(new Uint8Array(32), '');
JOBS.shuffle([{ point: pointOf(seed) ?? '', proof: '', slope: '', boxes: [] }], null, seed);
