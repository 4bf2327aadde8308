import type { Bytes } from '../../../support/bytes.ts';
import { Problem } from '../../../support/problem.ts';
import { blankRaster, type Raster, type Size } from '../../images.ts';
import { LIMITS } from '../../limits.ts';
import { createCanvas } from '../canvas.ts';
import { orientationOf, type MirrorThenTurn } from '../orientation.ts';
import { checkPixels, damaged } from '../problems.ts';
import { Directory } from './directory.ts';
import { decodeOldJpeg, drawJpegPieces } from './jpeg.ts';
import { readableKind, type Kind } from './kind.ts';
import { bytesPerRow, decompress, piecesOf, type Piece } from './pieces.ts';
import { createPainter, samplesOf } from './rows.ts';

/** The first page of a TIFF file, upright. */
export async function decodeTiff(file: Blob): Promise<ImageBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    const page = new Directory(bytes);
    const bitmap = await decodePage(bytes, page);
    return upright(bitmap, orientationOf(page.value('orientation', 1)));
  } catch (error) {
    throw error instanceof Problem ? error : damaged('TIFF', error);
  }
}

function decodePage(file: Bytes, page: Directory): Promise<ImageBitmap> {
  const size = { width: page.value('width', 0), height: page.value('height', 0) };
  if (size.width * size.height === 0) throw damaged('TIFF');
  checkPixels(size, LIMITS.pixels);
  const kind = readableKind(page);
  if (kind.compression === 'OJPEG') return decodeOldJpeg(file, page, kind, size);
  // Listed first, so that a file that is cut short is refused before any work.
  const pieces = [...piecesOf(file, page, size)];
  if (kind.compression === 'JPEG') return drawJpegPieces(pieces, page, kind, size);
  return createImageBitmap(new ImageData(paintPieces(pieces, page, kind, size).data, size.width));
}

function paintPieces(pieces: Piece[], page: Directory, kind: Kind, size: Size): Raster {
  const paint = createPainter(page, kind);
  const raster = blankRaster(size);
  for (const piece of pieces) {
    const bytes = decompress(piece, page, kind);
    const stride = bytesPerRow(piece, kind);
    const columns = Math.min(piece.width, size.width - piece.left);
    const rows = Math.min(piece.height, size.height - piece.top);
    if (bytes.length < rows * stride) throw damaged('TIFF');
    for (let y = 0; y < rows; y++) {
      const samples = samplesOf(
        bytes.subarray(y * stride, (y + 1) * stride),
        kind,
        page.littleEndian,
      );
      const start = 4 * ((piece.top + y) * size.width + piece.left);
      paint(samples, raster.data.subarray(start, start + 4 * columns));
    }
  }
  return raster;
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
