import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './support/programs.ts';

export default defineConfig({
  testDir: '..',
  testMatch: '**/*.spec.ts',
  // They need programs that few machines have, and run as `npm run test:engines`.
  testIgnore: '**/tests/engines/**',
  outputDir: '../../test-results',
  // A test that fails now and then has found a bug. The time-outs allow for a machine that is busy.
  retries: 0,
  // Much of a test's time is spent waiting for the game's own timers.
  workers: 2,
  fullyParallel: true,
  timeout: 300_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    navigationTimeout: 60_000,
    locale: 'en-GB',
    launchOptions: {
      executablePath: findChromium() ?? undefined,
      args: CHROMIUM_FLAGS,
    },
  },
});
