import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { assetFileNames, chunkFileNames, offlineList } from './src/build/files.ts';
import { minifyTemplates } from './src/build/minify-templates.ts';
import { pwa } from './src/build/pwa.ts';
import { omiServer } from './src/cli/dev.ts';

const page = (): ViteUserConfig => ({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  publicDir: 'src/public',
  plugins: [minifyTemplates(), offlineList(), pwa(), omiServer()],
  build: {
    outDir: 'dist/app',
    target: 'es2022',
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
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
});

const command: ViteUserConfig = {
  publicDir: false,
  build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { input: { omi: 'src/cli/omi.ts' } } },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : page()));
