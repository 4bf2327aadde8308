import { concatBytes, viewOf, type Bytes } from '../../../support/bytes.ts';
import type { Size } from '../../images.ts';
import { createCanvas } from '../canvas.ts';
import { jpegFrameStart } from '../headers.ts';
import type { Directory } from './directory.ts';
import { refusal, type Kind } from './kind.ts';
import type { Piece } from './pieces.ts';

const START_OF_IMAGE = Uint8Array.of(0xff, 0xd8);
/** Adobe's marker, saying that the channels are red, green and blue as they stand. */
const PLAIN_RGB = Uint8Array.from('\xff\xee\0\x0eAdobe\0d\0\0\0\0\0', (byte) => byte.charCodeAt(0));
const LOSSLESS_FRAME = 0xc3;

/** Each piece is a JPEG file that lacks only the tables which all share, so the browser decodes it. */
export async function drawJpegPieces(
  pieces: Piece[],
  page: Directory,
  kind: Kind,
  size: Size,
): Promise<ImageBitmap> {
  const tables = Uint8Array.from(page.values('jpegTables')).subarray(2, -2);
  const header = [START_OF_IMAGE, ...(kind.colourModel === 'RGB' ? [PLAIN_RGB] : []), tables];
  const first = viewOf(pieces[0]!.bytes);
  if (first.getUint8(jpegFrameStart(first) + 1) === LOSSLESS_FRAME) {
    throw refusal({ ...kind, name: `${kind.name} Lossless` });
  }
  const canvas = createCanvas(size);
  for (const { bytes, left, top } of pieces) {
    const bitmap = await decodeJpeg([...header, bytes.subarray(START_OF_IMAGE.length)]);
    canvas.drawImage(bitmap, left, top);
    bitmap.close();
  }
  return canvas.canvas.transferToImageBitmap();
}

/** Writers of the old style agreed on little. Only those that embed one whole JPEG file are read. */
export async function decodeOldJpeg(
  file: Bytes,
  page: Directory,
  kind: Kind,
  size: Size,
): Promise<ImageBitmap> {
  const strips = page.values('stripStarts');
  const start = page.value('jpegStart', strips[0] ?? 0);
  if (strips.length !== 1 || viewOf(file).getUint16(start) !== 0xffd8) throw refusal(kind);
  const bitmap = await decodeJpeg([file.subarray(start)]).catch(() => undefined);
  if (bitmap?.width !== size.width) throw refusal(kind);
  return bitmap;
}

function decodeJpeg(parts: Bytes[]): Promise<ImageBitmap> {
  // Firefox looks for the signature in a blob's first part alone.
  return createImageBitmap(new Blob([concatBytes(parts)]), { colorSpaceConversion: 'none' });
}
