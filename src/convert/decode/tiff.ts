import type { IFD } from 'utif2';
import { Problem } from '../../support/problem.ts';
import { LIMITS } from '../limits.ts';
import { createCanvas } from './canvas.ts';
import { orientationOf, type MirrorThenTurn } from './orientation.ts';
import { checkPixels, damaged, unsupported } from './problems.ts';

const TAGS = {
  width: 256,
  height: 257,
  compression: 259,
  colourModel: 262,
  stripStarts: 273,
  orientation: 274,
  samples: 277,
  stripLengths: 279,
  planes: 284,
  tileStarts: 324,
  tileLengths: 325,
};
/** None, the three of fax, LZW, the two of JPEG, the two of Deflate, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32946, 32773];
/** The two of grey, RGB, palette, CMYK and YCbCr. */
const COLOUR_MODELS = [0, 1, 2, 3, 5, 6];
const MOST_PAGES = 10_000;

/** The first page of a TIFF file, upright. */
export async function decodeTiff(file: Blob): Promise<ImageBitmap> {
  const { default: utif } = await import('utif2').catch((cause: unknown) => {
    throw new Problem('convert/decoder-not-loaded', { format: 'TIFF' }, { cause });
  });
  // utif2 looks for a CMYK converter on `window`, which a worker lacks.
  (globalThis as { window?: unknown }).window ??= {};
  const buffer = await file.arrayBuffer();
  try {
    checkStructure(new DataView(buffer));
    const page = utif.decode(buffer)[0]!;
    checkPage(page, file.size);
    utif.decodeImage(buffer, page);
    const pixels = new Uint8ClampedArray(utif.toRGBA8(page).buffer as ArrayBuffer);
    const bitmap = await createImageBitmap(new ImageData(pixels, page.width, page.height));
    return upright(bitmap, orientationOf(valuesOf(page, 'orientation')[0] ?? 1));
  } catch (error) {
    throw error instanceof Problem ? error : damaged('TIFF', error);
  }
}

function valuesOf(page: IFD, tag: keyof typeof TAGS): number[] {
  return (page[`t${TAGS[tag]}`] ?? []) as number[];
}

/** utif2 would misread a BigTIFF, and follow a circle of pages for ever. */
function checkStructure(file: DataView): void {
  const littleEndian = file.getUint8(0) === 0x49;
  if (file.getUint16(2, littleEndian) !== 42) throw unsupported('BigTIFF');
  for (let at = file.getUint32(4, littleEndian), pages = 0; at !== 0; pages++) {
    if (pages === MOST_PAGES) throw damaged('TIFF');
    at = file.getUint32(at + 2 + 12 * file.getUint16(at, littleEndian), littleEndian);
  }
}

/** utif2 gives a black or scrambled picture for whatever it cannot read. */
function checkPage(page: IFD, fileSize: number): void {
  const value = (tag: keyof typeof TAGS, usual: number) => valuesOf(page, tag)[0] ?? usual;
  checkPixels({ width: value('width', 0), height: value('height', 0) }, LIMITS.pixels);
  const isReadable =
    COMPRESSIONS.includes(value('compression', 1)) &&
    COLOUR_MODELS.includes(value('colourModel', 2)) &&
    (value('planes', 1) === 1 || value('samples', 1) === 1);
  if (!isReadable) throw new Problem('convert/tiff-variant', {});

  const starts = [...valuesOf(page, 'stripStarts'), ...valuesOf(page, 'tileStarts')];
  const lengths = [...valuesOf(page, 'stripLengths'), ...valuesOf(page, 'tileLengths')];
  if (starts.some((start, at) => start + (lengths[at] ?? 0) > fileSize)) throw damaged('TIFF');
}

function upright(bitmap: ImageBitmap, { mirror, rotation }: MirrorThenTurn): ImageBitmap {
  if (!mirror && rotation === 0) return bitmap;
  const { width, height } = bitmap;
  const size = rotation % 180 === 0 ? { width, height } : { width: height, height: width };
  const canvas = createCanvas(size);
  canvas.translate(size.width / 2, size.height / 2);
  canvas.rotate((rotation * Math.PI) / 180);
  canvas.scale(mirror ? -1 : 1, 1);
  canvas.drawImage(bitmap, -width / 2, -height / 2);
  bitmap.close();
  return canvas.canvas.transferToImageBitmap();
}
