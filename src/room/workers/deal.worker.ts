import { expose } from 'comlink';
import { JOBS } from '../../deal/jobs.ts';
import { pointOf, seedFor } from '../../deal/seed.ts';

// This builds the curve's tables, while the page is still reading its storage.
const seed = seedFor(new Uint8Array(32), '');
const key = { point: pointOf(seed) ?? '', proof: '', slope: '', boxes: [] };

expose({ ...JOBS, rehearse: () => void JOBS.shuffle([key], null, seed) });
