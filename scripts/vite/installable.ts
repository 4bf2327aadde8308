import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const OPENS = {
  'application/x-rdc': ['.rdc'],
  'image/avif': ['.avif'],
  'image/bmp': ['.bmp'],
  'image/gif': ['.gif'],
  'image/heic': ['.heic', '.heif'],
  'image/jpeg': ['.jpg', '.jpeg'],
  'image/png': ['.png', '.apng'],
  'image/svg+xml': ['.svg', '.svgz'],
  'image/tiff': ['.tif', '.tiff'],
  'image/webp': ['.webp'],
};

/** The manifest, and a service worker that keeps every built file for use offline. */
export function installable(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'sw',
    filename: 'service-worker.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['*.webmanifest'],
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'RD Studio',
      short_name: 'RD Studio',
      description: 'Set up a spinning LED display over USB, and turn pictures and GIFs into light.',
      start_url: './',
      scope: './',
      display: 'standalone',
      background_color: '#080a0f',
      theme_color: '#161a21',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
      file_handlers: [{ action: './', accept: OPENS }],
      // One window, since only one can hold the display's port.
      launch_handler: { client_mode: 'focus-existing' },
    },
  });
}
