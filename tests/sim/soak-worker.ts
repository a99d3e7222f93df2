// Plays each seed that the soak sends it, and answers with the result. OPTIONS can hold the trial's options as JSON.
import { parentPort } from 'node:worker_threads';
import { trial } from './trial.ts';

parentPort.on('message', (seed) => {
  trial(seed, JSON.parse(process.env.OPTIONS ?? '{}')).then(
    ({ rounds }) => parentPort.postMessage({ seed, rounds }),
    (error) => parentPort.postMessage({ seed, rounds: 0, failure: error.stack }),
  );
});
