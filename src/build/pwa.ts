import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

export const pwa = (): Plugin[] =>
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline',
    filename: 'service-worker.ts',
    // The page registers it itself, once the first cards are up.
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['index.html', 'theme.js', 'browser-check.js', 'icon.svg', 'assets/**'],
      globIgnores: ['assets/network/**'],
    },
    manifest: {
      name: 'Omi',
      short_name: 'Omi',
      description: "Sri Lanka's card game for four",
      categories: ['games'],
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#2d6a4f',
      background_color: '#2d6a4f',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
