import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  publicDir: isSsrBuild ? false : 'src/public',
  build: isSsrBuild
    ? { outDir: 'dist/cli', target: 'node20', rolldownOptions: { input: { omi: 'src/cli/omi.ts' } } }
    : { outDir: 'dist/app', target: 'es2022' },
  worker: { format: 'es' },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
}));
