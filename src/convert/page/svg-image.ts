import { Problem } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';
import { createCanvas } from '../decode/canvas.ts';
import { objectUrl } from './object-url.ts';
import { drawsHtml, withoutHtml } from './svg-markup.ts';

const LOAD_TIMEOUT_MS = 30_000;

/** As an image, an SVG runs no scripts and fetches nothing. */
export async function loadSvg(
  markup: string,
  closed: AbortSignal,
): Promise<{ image: HTMLImageElement; lacksHtml: boolean }> {
  const hasHtml = drawsHtml(markup);
  if (hasHtml) {
    // Chromium gives the pixels of embedded HTML only from a data: address, and some never do.
    const address = `data:image/svg+xml,${encodeURIComponent(markup)}`;
    const image = await loadImage(address).catch(() => undefined);
    if (image && givesPixels(image)) return { image, lacksHtml: false };
  }
  const plain = new Blob([withoutHtml(markup)], { type: 'image/svg+xml' });
  return { image: await loadImage(objectUrl(plain, closed)), lacksHtml: hasHtml };
}

async function loadImage(address: string): Promise<HTMLImageElement> {
  const undrawable = () => new Problem('convert/svg-undrawable', {});
  const image = new Image();
  image.src = address;
  const loading = image.decode().catch(() => Promise.reject(undrawable()));
  await withTimeout(loading, LOAD_TIMEOUT_MS, undrawable);
  return image;
}

function givesPixels(image: HTMLImageElement): boolean {
  const canvas = createCanvas({ width: 1, height: 1 });
  canvas.drawImage(image, 0, 0, 1, 1);
  try {
    canvas.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}
