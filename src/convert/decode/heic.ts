import { viewOf } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';
import { LIMITS } from '../limits.ts';
import { heifBoxes, tagAt } from './containers.ts';
import { checkPixels, damaged } from './problems.ts';
import wasmUrl from 'libheif-js/libheif-wasm/libheif.wasm?url';

const LOAD_TIMEOUT_MS = 60_000;
/** The code of Display P3's primaries in ITU-T H.273. */
const P3_PRIMARIES = 12;

/** The part of libheif-js that is used here. Its own types leave these classes out. */
interface Libheif {
  HeifDecoder: new () => { decoder: unknown; decode(bytes: Uint8Array): HeifImage[] };
  heif_context_free(context: unknown): void;
}

interface HeifImage {
  get_width(): number;
  get_height(): number;
  is_primary(): boolean;
  display(into: ImageData, done: (filled: ImageData | null) => void): void;
  free(): void;
}

/** The main picture of a HEIC file. libheif joins its tiles and turns it upright. */
export async function decodeHeic(file: Blob): Promise<ImageBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const libheif = await withTimeout(loadLibheif(), LOAD_TIMEOUT_MS, notLoaded);
  const decoder = new libheif.HeifDecoder();
  const images = decoder.decode(bytes);
  try {
    const image = images.find((each) => each.is_primary()) ?? images[0];
    if (!image) throw damaged('HEIC');
    const size = { width: image.get_width(), height: image.get_height() };
    checkPixels(size, LIMITS.pixels);
    const blank = new ImageData(size.width, size.height, { colorSpace: colourSpaceOf(bytes) });
    const pixels = await new Promise<ImageData | null>((done) => image.display(blank, done));
    if (!pixels) throw damaged('HEIC');
    return await createImageBitmap(pixels);
  } finally {
    for (const image of images) image.free();
    libheif.heif_context_free(decoder.decoder);
  }
}

/** A new instance each time, because WebAssembly never gives back the memory of a large photo. */
async function loadLibheif(): Promise<Libheif> {
  try {
    const [{ default: create }, wasmBinary] = await Promise.all([
      import('libheif-js/libheif-wasm/libheif.js'),
      fetch(wasmUrl).then((response) => response.arrayBuffer()),
    ]);
    return (create as (options: object) => unknown)({ wasmBinary }) as Libheif;
  } catch (cause) {
    throw notLoaded(cause);
  }
}

function notLoaded(cause?: unknown): Problem {
  return new Problem('convert/decoder-not-loaded', { format: 'HEIC' }, { cause });
}

/** iPhones save in Display P3, which would look dull as sRGB. libheif applies no profile. */
function colourSpaceOf(bytes: Uint8Array): PredefinedColorSpace {
  const file = viewOf(bytes);
  const isP3 = heifBoxes(file, ['meta', 'iprp', 'ipco', 'colr']).some(({ start, end }) => {
    if (tagAt(file, start) === 'nclx') return file.getUint16(start + 4) === P3_PRIMARIES;
    // A profile's name is in ASCII or in UTF-16.
    const profile = new TextDecoder('latin1').decode(bytes.subarray(start, end));
    return profile.replaceAll('\0', '').includes('Display P3');
  });
  return isP3 ? 'display-p3' : 'srgb';
}
