import { createCanvas } from '../decode/canvas.ts';
import type { Drawing } from '../decode/drawing.ts';
import { gunzipped } from '../decode/gunzip.ts';
import { checkFileSize } from '../decode/problems.ts';
import { xmlText } from '../decode/xml-text.ts';
import type { Area, Size } from '../images.ts';
import { LIMITS } from '../limits.ts';
import { hasWarning, warning } from '../warning.ts';
import { loadSvg } from './svg-image.ts';
import { asXml, hasNoSize, settled, warningsOf, withRootAttributes } from './svg-markup.ts';

/** Whatever size a drawing claims, it is drawn with about this many pixels. */
const PIXELS = 900 * 900;
const LONGEST_SIDE = 4096;
/** What browsers assume of a drawing that gives no size. */
const USUAL_SIZE = { width: 300, height: 150 };
/** A drawing with no size is searched for on this sheet. */
const LARGE_SHEET = { width: '4096', height: '4096', viewBox: '-512 -512 4096 4096' };
/** Content is looked for among about this many pixels. */
const SEARCH_PIXELS = 256 * 256;
/** Content that spans less of its page than this is drawn again, larger. */
const SMALL_SHARE = 0.5;

const WHOLE: Area = { left: 0, top: 0, width: 1, height: 1 };

export async function drawSvg(file: Blob, closed: AbortSignal): Promise<Drawing> {
  const plain = await gunzipped(file, LIMITS.svgBytes);
  checkFileSize(plain, LIMITS.svgBytes);
  let markup = asXml(xmlText(new Uint8Array(await plain.arrayBuffer())).trimStart());
  const warnings = warningsOf(markup);
  const load = async (text: string) => (await loadSvg(text, closed)).image;

  const loaded = await loadSvg(markup, closed);
  if (loaded.lacksHtml) warnings.push(warning('convert/svg-html-left-out', {}));
  let { image } = loaded;
  let content = contentOf(image);
  if (!content && markup.includes('@keyframes')) {
    image = await load((markup = settled(markup)));
    content = contentOf(image);
  }

  const drawing = { ...sizeOf(image), page: await draw(image, WHOLE), warnings };
  if (hasNoSize(markup)) {
    const sheet = await load(withRootAttributes(markup, LARGE_SHEET));
    const found = contentOf(sheet);
    // What fills this sheet too is sized in percent, and is whole on any page.
    if (found && isInside(found)) return { ...drawing, closeUp: await draw(sheet, found) };
  }
  if (!content || Math.max(content.width, content.height) >= SMALL_SHARE) return drawing;
  // What moves needs the rest of its page, and alone it may be just a dot.
  if (hasWarning(drawing, 'convert/svg-animated')) return drawing;
  return { ...drawing, closeUp: await draw(image, content) };
}

function sizeOf({ naturalWidth: width, naturalHeight: height }: HTMLImageElement): Size {
  return width && height ? { width, height } : USUAL_SIZE;
}

/** With a margin. It is found in the drawing's own shape, since Firefox never stretches one. */
function contentOf(image: HTMLImageElement): Area | undefined {
  const { width, height } = scaled(sizeOf(image), SEARCH_PIXELS);
  const canvas = createCanvas({ width, height });
  canvas.drawImage(image, 0, 0, width, height);
  const { data } = canvas.getImageData(0, 0, width, height);
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data[4 * pixel + 3]! < 2) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), y];
  }
  if (right < 0) return undefined;
  return {
    left: (left - 1) / width,
    top: (top - 1) / height,
    width: (right - left + 3) / width,
    height: (bottom - top + 3) / height,
  };
}

function isInside({ left, top, width, height }: Area): boolean {
  return left + width < 1 && top + height < 1;
}

function draw(image: HTMLImageElement, area: Area): Promise<ImageBitmap> {
  const page = sizeOf(image);
  const part = { width: area.width * page.width, height: area.height * page.height };
  const { width, height } = scaled(part, PIXELS);
  const canvas = new OffscreenCanvas(width, height);
  const [across, down] = [canvas.width / area.width, canvas.height / area.height];
  canvas.getContext('2d')!.drawImage(image, -area.left * across, -area.top * down, across, down);
  return createImageBitmap(canvas);
}

/** The same shape, with about this many pixels. */
function scaled({ width, height }: Size, pixels: number): Size {
  const scale = Math.min(
    Math.sqrt(pixels / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}
