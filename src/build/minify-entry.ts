import { minify } from 'terser';
import type { Plugin } from 'vite';

/** Terser makes Vite's minified code about 1% smaller. It is slow, so only the first download and the one file go through it. */
export const minifyEntry = (): Plugin => ({
  name: 'omi:minify-entry',
  apply: 'build',
  generateBundle: {
    // After Vite has filled in the files that each import() needs.
    order: 'post',
    async handler({ sourcemap }, bundle) {
      if (sourcemap) return;
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk' || !file.isEntry) continue;
        file.code = (await minify(file.code, { module: true, ecma: 2020, compress: { passes: 2 } })).code!;
      }
    },
  },
});
