import { defineConfig, mergeConfig, type ViteUserConfig } from 'vitest/config';
import { BUILD_TARGET, nameOldestBrowsers } from './src/build/browsers.ts';
import { assetFileNames, CHUNK_GROUPS, chunkFileNames, offlineList } from './src/build/files.ts';
import { staticHosting } from './src/build/hosting.ts';
import { minifyEntry } from './src/build/minify-entry.ts';
import { minifyTemplates } from './src/build/minify-templates.ts';
import { pwa } from './src/build/pwa.ts';
import { retryImports } from './src/build/retry-imports.ts';
import { singleFile } from './src/build/single-file.ts';
import { trimLibraries } from './src/build/trim-libraries.ts';
import { omiServer } from './src/cli/dev.ts';

/** What `npm run test:quick` leaves out: the tests that start a server or a command, and those that play longest. */
const SLOW_TESTS = [
  'tests/{server,nostr,sim}/**',
  'tests/bots/{coach,commands,courts,expert,levels,solver}.test.ts',
  'tests/table/{fair-play,trimming}.test.ts',
];

/** What the site and the one file have in common. */
const page = (): ViteUserConfig => ({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  publicDir: 'src/public',
  plugins: [minifyTemplates(), trimLibraries(), nameOldestBrowsers()],
  build: { target: BUILD_TARGET, license: { fileName: 'licences.txt' }, reportCompressedSize: false },
  // Firefox before 114 has no module workers, and a page opened from a file may not start one.
  worker: { format: 'iife' },
});

const site = (mode: string): ViteUserConfig => ({
  plugins: [retryImports(), minifyEntry(), staticHosting(), offlineList(), pwa(), omiServer()],
  build: {
    outDir: 'dist/app',
    rolldownOptions: {
      output: {
        chunkFileNames,
        assetFileNames,
        codeSplitting: { groups: CHUNK_GROUPS },
      },
    },
  },
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW_TESTS : [],
    testTimeout: 120_000,
    // Vitest otherwise leaves one processor free, which on a machine with two is half.
    maxWorkers: '100%',
  },
});

const oneFile = (): ViteUserConfig => ({
  plugins: [minifyEntry(), singleFile()],
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    copyPublicDir: false,
    assetsInlineLimit: Infinity,
    chunkSizeWarningLimit: Infinity,
    modulePreload: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
});

const command: ViteUserConfig = {
  publicDir: false,
  build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { input: { omi: 'src/cli/omi.ts' } } },
};

export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild ? command : mergeConfig(page(), mode === 'single-file' ? oneFile() : site(mode)),
);
