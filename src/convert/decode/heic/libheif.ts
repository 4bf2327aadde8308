// libheif's licence lets owners replace it, so its two files ship exactly as they are published.

import scriptUrl from 'libheif-js/libheif-wasm/libheif.js?url';
import wasmUrl from 'libheif-js/libheif-wasm/libheif.wasm?url';
import { Problem } from '../../../support/problem.ts';
import { withTimeout } from '../../../support/time.ts';
import type { Raster } from '../../images.ts';

const LOAD_TIMEOUT_MS = 60_000;

/** The part of libheif-js that is used here. Its own types leave these classes out. */
export interface Libheif {
  HeifDecoder: new () => { decoder: unknown; decode(bytes: Uint8Array): HeifImage[] };
  /** An image's own `is_primary` throws in older versions. */
  heif_image_handle_is_primary_image(handle: unknown): number;
  heif_context_free(context: unknown): void;
}

interface HeifImage {
  handle: unknown;
  get_width(): number;
  get_height(): number;
  display(into: Raster, done: (filled: Raster | null) => void): void;
  free(): void;
}

declare const self: {
  importScripts(url: string): void;
  /** What the script defines. */
  libheif?: (options: { wasmBinary: ArrayBuffer }) => Libheif;
};

/** A new instance each time, because WebAssembly never gives back the memory of a large photo. */
export function loadLibheif(): Promise<Libheif> {
  const notLoaded = (cause?: unknown) =>
    new Problem('convert/decoder-not-loaded', { format: 'HEIC' }, { cause });
  const loading = instantiate().catch((cause: unknown) => Promise.reject(notLoaded(cause)));
  return withTimeout(loading, LOAD_TIMEOUT_MS, notLoaded);
}

async function instantiate(): Promise<Libheif> {
  const wasmBinary = await (await fetch(wasmUrl)).arrayBuffer();
  // The dev server's workers are modules, which lack `importScripts`.
  if (import.meta.env.DEV) {
    const { default: create } = await import('libheif-js/libheif-wasm/libheif.js');
    return (create as (options: object) => unknown)({ wasmBinary }) as Libheif;
  }
  if (!self.libheif) self.importScripts(scriptUrl);
  return self.libheif!({ wasmBinary });
}
