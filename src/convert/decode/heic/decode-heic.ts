import { viewOf } from '../../../support/bytes.ts';
import { LIGHT_OF_BYTE, P3_TO_SRGB, byteOfLight } from '../../colour.ts';
import { blankRaster, type Raster } from '../../images.ts';
import { LIMITS } from '../../limits.ts';
import { heifBoxes, tagAt } from '../containers.ts';
import { checkPixels, damaged } from '../problems.ts';
import { loadLibheif } from './libheif.ts';

/** The code of Display P3's primaries in ITU-T H.273. */
const P3_PRIMARIES = 12;

/** The main picture of a HEIC file. libheif joins its tiles, and turns it as its properties say. */
export async function decodeHeic(file: Blob): Promise<ImageBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const libheif = await loadLibheif();
  const decoder = new libheif.HeifDecoder();
  const images = decoder.decode(bytes);
  try {
    const image =
      images.find(({ handle }) => libheif.heif_image_handle_is_primary_image(handle)) ?? images[0];
    if (!image) throw damaged('HEIC');
    const size = { width: image.get_width(), height: image.get_height() };
    checkPixels(size, LIMITS.pixels);
    const pixels = await new Promise<Raster | null>((done) =>
      image.display(blankRaster(size), done),
    );
    if (!pixels) throw damaged('HEIC');
    if (isDisplayP3(bytes)) convertFromP3(pixels);
    return await createImageBitmap(new ImageData(pixels.data, size.width));
  } finally {
    for (const image of images) image.free();
    libheif.heif_context_free(decoder.decoder);
  }
}

/** iPhones save in Display P3, which would look dull as sRGB. libheif applies no profile. */
function isDisplayP3(bytes: Uint8Array): boolean {
  const file = viewOf(bytes);
  return heifBoxes(file, ['meta', 'iprp', 'ipco', 'colr']).some(({ start, end }) => {
    if (tagAt(file, start) === 'nclx') return file.getUint16(start + 4) === P3_PRIMARIES;
    // A profile's name is in ASCII or in UTF-16.
    const profile = new TextDecoder('latin1').decode(bytes.subarray(start, end));
    return profile.replaceAll('\0', '').includes('Display P3');
  });
}

/** Not left to the browser, since Firefox's `ImageData` is always in sRGB. */
function convertFromP3({ data }: Raster): void {
  const mix = Float64Array.from(P3_TO_SRGB);
  for (let at = 0; at < data.length; at += 4) {
    const red = LIGHT_OF_BYTE[data[at]!]!;
    const green = LIGHT_OF_BYTE[data[at + 1]!]!;
    const blue = LIGHT_OF_BYTE[data[at + 2]!]!;
    for (let channel = 0, row = 0; channel < 3; channel++, row += 3) {
      const light = mix[row]! * red + mix[row + 1]! * green + mix[row + 2]! * blue;
      data[at + channel] = light <= 0 ? 0 : light >= 1 ? 255 : byteOfLight(light);
    }
  }
}
