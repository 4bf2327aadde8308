import type { Size } from '../images.ts';
import type { Warning } from '../warning.ts';
import type { Clip } from './clip.ts';
import { readImage, sizeOf } from './read-image.ts';
import { stillClip } from './still.ts';

/** An SVG, as the page has drawn it. A worker cannot. */
export interface Drawing extends Size {
  page: ImageBitmap;
  /** Just the content, where that is small on its page, or runs off a page of no stated size. */
  closeUp?: ImageBitmap;
  warnings: Warning[];
}

export async function openDrawing(drawing: Drawing): Promise<Clip> {
  const { width, height, warnings } = drawing;
  const open = async (image: ImageBitmap) => ({
    ...sizeOf(image),
    ...stillClip(await readImage(image), 'SVG', warnings),
  });
  const closeUp = drawing.closeUp && (await open(drawing.closeUp));
  return { ...(await open(drawing.page)), width, height, closeUp };
}
