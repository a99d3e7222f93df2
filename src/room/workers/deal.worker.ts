// The worker behind deal-client.ts.
import { expose } from 'comlink';
import { JOBS } from '../../deal/jobs.ts';
import { pointOf, seedFor } from '../../deal/seed.ts';

// The first use of the curve builds its look-up tables. Doing it now overlaps that with the page's own start.
const seed = seedFor(new Uint8Array(32), '');
const key = { point: pointOf(seed) ?? '', proof: '', slope: '', boxes: [] };

expose({ ...JOBS, warmUp: () => void JOBS.shuffle([key], null, seed) });
