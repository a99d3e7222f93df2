import { readFileSync } from 'node:fs';
import { type Plugin, transformWithOxc } from 'vite';

const HELPER = new URL('./replacements/preload-helper.ts', import.meta.url);

/** Lets an `import()` that failed be tried again. replacements/preload-helper.ts says how. */
export function retryImports(): Plugin {
  let isReplaced = false;
  return {
    name: 'omi:retry-imports',
    apply: 'build',
    config: () => ({
      build: {
        modulePreload: {
          polyfill: false,
          // Vite lists nothing for a file that has no imports of its own, and may list the first file, which
          // is always loaded already.
          resolveDependencies: (file, imports, { hostType }) =>
            hostType === 'html'
              ? imports
              : [...new Set([file, ...imports])].filter((each) => !each.startsWith('assets/index-')),
        },
      },
    }),
    transform: {
      filter: { id: /vite\/preload-helper/ },
      async handler() {
        isReplaced = true;
        return { code: (await transformWithOxc(readFileSync(HELPER, 'utf8'), 'helper.ts')).code, map: null };
      },
    },
    generateBundle() {
      if (!isReplaced) this.error('Vite no longer has the preload helper that this plugin replaces.');
    },
  };
}
