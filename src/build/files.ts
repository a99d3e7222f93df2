import type { Plugin, Rolldown } from 'vite';

// The few files of net/ that open no connection are also needed offline, as for a replay's link or to trim a room.
const NETWORK =
  /\/src\/net\/(?!config|public-services|clock|token-bucket|deletions)|\/node_modules\/(y-webrtc|y-protocols|simple-peer|@hocuspocus)\//;
const VOICE = /\/src\/(room|ui\/table)\/voice\//;
const LANGUAGE = /\/src\/ui\/locales\/generated\//;

/** Solo play in English fetches nothing from these folders, so the service worker keeps them only once used. */
const isOnDemand = (file: string): boolean => /^assets\/(network|language)\//.test(file);

/** Which modules share a file. Left to itself the bundler makes many tiny ones, and each costs a request. */
export const CHUNK_GROUPS: Rolldown.CodeSplittingGroup[] = [
  // All that the first card needs is one file, which compresses best and waits for no other.
  { name: 'game', tags: ['$initial'] },
  { name: 'company', test: /\/src\/(table\/company|room\/keep-short|net\/(config|token-bucket))\.ts/ },
  { name: 'cipher', test: /\/@noble\/ciphers\/chacha/ },
  { name: 'net-base', test: /\/src\/net\/(wake-watcher|nostr\/room-cipher)\.ts/ },
];

export function chunkFileNames({ moduleIds }: Rolldown.PreRenderedChunk): string {
  const holds = (pattern: RegExp): boolean => moduleIds.some((id) => pattern.test(id));
  if (holds(NETWORK) || holds(VOICE)) return 'assets/network/[name]-[hash].js';
  return holds(LANGUAGE) ? 'assets/language/[name]-[hash].js' : 'assets/[name]-[hash].js';
}

export const assetFileNames = ({ names }: Rolldown.PreRenderedAsset): string =>
  `assets/${names[0]?.endsWith('.woff2') ? 'language/' : ''}[name]-[hash][extname]`;

/**
 * Writes offline.json: what a page that has no service worker should fetch ahead of need. Fails the build if
 * one of those files could not load offline.
 */
export const offlineList = (): Plugin => ({
  name: 'omi:offline-list',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = Object.keys(bundle).filter((file) => file.startsWith('assets/') && !isOnDemand(file));
    for (const file of files) {
      const output = bundle[file];
      const missing = output?.type === 'chunk' && output.imports.find(isOnDemand);
      if (missing) this.error(`${file} is for offline use, yet imports ${missing}. Use import() for that.`);
    }
    this.emitFile({ type: 'asset', fileName: 'offline.json', source: JSON.stringify(files) });
  },
});
