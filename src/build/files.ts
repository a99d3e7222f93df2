import type { Plugin, Rolldown } from 'vite';

const NETWORK = /\/src\/net\/|\/node_modules\/(y-webrtc|y-protocols|simple-peer|@hocuspocus)\//;
const LANGUAGE = /\/src\/ui\/locales\/generated\//;

/** Solo play in English fetches nothing from these folders, so the service worker keeps them only once used. */
const ON_DEMAND = ['assets/network/', 'assets/language/'];

export function chunkFileNames({ moduleIds }: Rolldown.PreRenderedChunk): string {
  const holds = (pattern: RegExp): boolean => moduleIds.some((id) => pattern.test(id));
  if (holds(NETWORK)) return 'assets/network/[name]-[hash].js';
  return holds(LANGUAGE) ? 'assets/language/[name]-[hash].js' : 'assets/[name]-[hash].js';
}

export const assetFileNames = ({ names }: Rolldown.PreRenderedAsset): string =>
  `assets/${names[0]?.endsWith('.woff2') ? 'language/' : ''}[name]-[hash][extname]`;

/** Writes offline.json: what a page that has no service worker should fetch ahead of need. */
export const offlineList = (): Plugin => ({
  name: 'omi:offline-list',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = Object.keys(bundle).filter(
      (file) => file.startsWith('assets/') && !ON_DEMAND.some((folder) => file.startsWith(folder)),
    );
    this.emitFile({ type: 'asset', fileName: 'offline.json', source: JSON.stringify(files) });
  },
});
