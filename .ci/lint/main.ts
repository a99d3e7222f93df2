// `npm run lint`: runs every check, one for each processor at a time, and reports all that fail.
import { exec } from 'node:child_process';
import { availableParallelism } from 'node:os';

/** The slowest come first, so that the processors finish together. */
const waiting = [
  'eslint -c .ci/eslint.config.js .',
  'lit-analyzer src --strict --rules.no-invalid-css off --maxWarnings 0',
  'prettier --check --cache --log-level warn . "!tests/fixtures"',
  'tsc',
  'tsx .ci/lint/project.ts',
  'depcruise -c .ci/imports.cjs src',
];

const run = (command: string): Promise<void> =>
  new Promise((resolve) => {
    exec(command, { maxBuffer: Infinity }, (failure, output, errors) => {
      console.log(failure ? `FAILED  ${command}\n${output}${errors}` : `passed  ${command}`);
      if (failure) process.exitCode = 1;
      resolve();
    });
  });

async function takeChecksUntilDone(): Promise<void> {
  while (waiting.length > 0) await run(waiting.shift()!);
}

await Promise.all(Array.from({ length: availableParallelism() }, takeChecksUntilDone));
