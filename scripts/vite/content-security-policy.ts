import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  // An SVG with HTML in it can be read back only from a data: address.
  "img-src 'self' blob: data:",
  'media-src blob:',
  "manifest-src 'self'",
  "connect-src 'self' https://api.openweathermap.org",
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
