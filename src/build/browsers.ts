import type { Plugin } from 'vite';

/**
 * The oldest browsers that Omi runs in, under the names that MDN's compatibility data gives them. The build's
 * target, the lint of scripts and styles, and the message that an older browser shows all follow from this.
 */
export const OLDEST_BROWSERS = {
  chrome: '97',
  firefox: '98',
  safari: '15.4',
  safari_ios: '15.4',
} as const;

/** The same browsers in the form that Vite's `build.target` takes. */
export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(
  ([browser, version]) => (browser === 'safari_ios' ? 'ios' : browser) + version,
);

/** The same browsers in words that need no translation. */
const NAMES = `iOS ${OLDEST_BROWSERS.safari_ios}, Chrome ${OLDEST_BROWSERS.chrome}, Firefox ${OLDEST_BROWSERS.firefox}`;

/** Writes their names into index.html, for the message that an older browser shows. */
export const nameOldestBrowsers = (): Plugin => ({
  name: 'omi:name-oldest-browsers',
  transformIndexHtml: (html) => html.replace('{oldest browsers}', NAMES),
});
