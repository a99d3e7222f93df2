import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { BUILD_TARGET } from './src/build/browsers.ts';
import { assetFileNames, chunkFileNames, offlineList } from './src/build/files.ts';
import { minifyTemplates } from './src/build/minify-templates.ts';
import { pwa } from './src/build/pwa.ts';
import { omiServer } from './src/cli/dev.ts';

/** What `npm run test:quick` leaves out: the tests that start a server, and the longest searches. */
const SLOW_TESTS = ['tests/{server,nostr}/**', 'tests/sim/faults.test.ts', 'tests/bots/solver.test.ts'];

const page = (mode: string): ViteUserConfig => ({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  publicDir: 'src/public',
  plugins: [minifyTemplates(), offlineList(), pwa(), omiServer()],
  build: {
    outDir: 'dist/app',
    target: BUILD_TARGET,
    license: { fileName: 'licences.txt' },
    modulePreload: { polyfill: false },
    rolldownOptions: {
      output: {
        chunkFileNames,
        assetFileNames,
        // All that the first card needs is one file, which compresses best and waits for no other.
        codeSplitting: { groups: [{ name: 'game', tags: ['$initial'] }] },
      },
    },
  },
  worker: { format: 'es' },
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW_TESTS : [],
    testTimeout: 120_000,
  },
});

const command: ViteUserConfig = {
  publicDir: false,
  build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { input: { omi: 'src/cli/omi.ts' } } },
};

export default defineConfig(({ isSsrBuild, mode }) => (isSsrBuild ? command : page(mode)));
