import type { Plugin } from 'vite';
import { NETWORK_PORT } from '../../src/link/protocol/codes.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  // An SVG with HTML in it can be read back only from a data: address.
  "img-src 'self' blob: data:",
  'media-src blob:',
  "manifest-src 'self'",
  // Displays, at any address, and virtual ones, on any port.
  `connect-src 'self' https://api.openweathermap.org ws://*:${NETWORK_PORT} ws://127.0.0.1:*`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A meta tag, so that it holds on any static host. The dev server needs inline styles. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
        injectTo: 'head-prepend',
      },
    ],
  };
}
