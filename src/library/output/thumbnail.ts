import type { Conversion } from '../../convert/conversion.ts';
import type { EditSettings } from '../../convert/settings.ts';

const MAX_SIDE = 192;
const SRGB_GAMMA = 2.2;
/** Goes behind artwork whose black parts are shown, where they would vanish on black. */
const GREY = '#8b8f9c';

/** A PNG of the middle frame, because animations often start and end on nothing. */
export async function thumbnailOf(
  { sourceFrames }: Conversion,
  settings: EditSettings,
): Promise<Blob> {
  const frame = sourceFrames[Math.floor(sourceFrames.length / 2)]!;
  const scale = Math.min(1, MAX_SIDE / Math.max(frame.width, frame.height));
  const canvas = new OffscreenCanvas(
    Math.ceil(frame.width * scale),
    Math.ceil(frame.height * scale),
  );
  const bitmap = await createImageBitmap(frame);
  const context = canvas.getContext('2d')!;
  context.fillStyle = settings.blackParts === 'keep' ? settings.background : GREY;
  context.fillRect(0, 0, canvas.width, canvas.height);
  // A dark photo would be hard to tell from the next. The filter scales sRGB values, not light.
  context.filter = `brightness(${2 ** (settings.exposure / SRGB_GAMMA)})`;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas.convertToBlob();
}
