import { blankLightImage, everyPixel, type Fitted, type Raster, type Size } from '../images.ts';
import type { EditSettings } from '../settings.ts';
import { ChangeFinder } from './change-finder.ts';
import { resample } from './resample.ts';
import { rotate, turnOf, type Turn } from './rotate.ts';
import { nearestTaps, smoothTaps } from './taps.ts';

export interface Viewport extends Size {
  /** Only the circle within it is seen. */
  readonly round: boolean;
}

/** Where a picture's content lies, in widths of the picture. Each `x` and `y` is a centre. */
export interface Extent {
  box: { x: number; y: number; width: number; height: number };
  /** The smallest that holds it all. */
  circle: { x: number; y: number; radius: number };
}

/** In all, of the display's shorter side: its outermost LEDs show little, and an outline needs room. */
const CONTENT_SHARE = 0.96;

/** Frames each raster in turn. They must be of one size. The result lasts until the next call. */
type Fitter = (raster: Raster) => Fitted;

export function createFitter(viewport: Viewport, settings: EditSettings, extent?: Extent): Fitter {
  let fit: Fitter | undefined;
  return (raster) => (fit ??= fitterFor(raster, viewport, settings, extent))(raster);
}

function fitterFor(
  source: Size,
  viewport: Viewport,
  settings: EditSettings,
  extent?: Extent,
): Fitter {
  const turn = turnOf(settings.rotation);
  const smooth = settings.scaling === 'smooth';
  // The picture is scaled along its own axes, and then turned. A slant needs finer pixels to turn.
  const density = turn.cos * turn.sin === 0 ? 1 : 2;
  const bounds = turnedBounds(viewport, turn);
  const upright = blankLightImage({
    width: Math.ceil(bounds.width * density),
    height: Math.ceil(bounds.height * density),
  });

  const tapsFor = (length: number, count: number, scale: number, middle: number, pan: number) => {
    const step = 1 / (scale * settings.zoom * density);
    const centre = middle - (pan * viewport.width) / scale;
    const span = { start: centre - (count / 2) * step, step, count };
    return smooth ? smoothTaps(span, length) : nearestTaps(span, length);
  };
  const { scales, middle } = place(source, viewport, settings, extent);
  const { mirror, panX, panY } = settings;
  const scaling = {
    across: tapsFor(source.width, upright.width, scales[0], middle.x, mirror ? -panX : panX),
    down: tapsFor(source.height, upright.height, scales[1], middle.y, panY),
  };
  const changes = new ChangeFinder(source.width, scaling);
  const turned = settings.rotation === 0 && !mirror ? undefined : blankLightImage(viewport);
  const all = everyPixel(viewport);

  return (raster) => {
    const changed = changes.next(raster.changes);
    resample(raster, scaling, upright, changed);
    if (!turned) return { image: upright, changed };
    rotate(upright, { ...turn, density, smooth, mirror }, turned);
    return { image: turned, changed: all };
  };
}

/** The part of a picture that is shown, unturned: its middle and its size, in the picture's pixels. */
export function shownPart(
  source: Size,
  viewport: Viewport,
  settings: EditSettings,
  extent?: Extent,
) {
  const { scales, middle } = place(source, viewport, settings, extent);
  return {
    x: middle.x - (settings.panX * viewport.width) / scales[0],
    y: middle.y - (settings.panY * viewport.width) / scales[1],
    width: viewport.width / (scales[0] * settings.zoom),
    height: viewport.height / (scales[1] * settings.zoom),
  };
}

/** Before any zoom or pan. */
function place(source: Size, viewport: Viewport, settings: EditSettings, extent?: Extent) {
  const turn = turnOf(settings.rotation);
  if (settings.fit === 'content' && extent) return placeContent(extent, source, viewport, turn);
  const middle = { x: source.width / 2, y: source.height / 2 };
  return { scales: scalesFor(settings.fit, source, viewport, turn), middle };
}

function placeContent({ box, circle }: Extent, source: Size, viewport: Viewport, turn: Turn) {
  const bounds = turnedBounds(box, turn);
  const widths = viewport.round
    ? viewport.width / (2 * circle.radius)
    : Math.min(viewport.width / bounds.width, viewport.height / bounds.height);
  const scale = (CONTENT_SHARE * widths) / source.width;
  const { x, y } = viewport.round ? circle : box;
  return { scales: [scale, scale] as const, middle: { x: x * source.width, y: y * source.width } };
}

/** Display pixels to a source pixel, across and down the picture, at zoom 1. */
function scalesFor(
  fit: EditSettings['fit'],
  source: Size,
  viewport: Viewport,
  turn: Turn,
): [number, number] {
  if (fit === 'fit' || fit === 'content') {
    const bounds = turnedBounds(source, turn);
    const scale = viewport.round
      ? viewport.width / Math.hypot(source.width, source.height)
      : Math.min(viewport.width / bounds.width, viewport.height / bounds.height);
    return [scale, scale];
  }
  const toCover = viewport.round ? viewport : turnedBounds(viewport, turn);
  const across = toCover.width / source.width;
  const down = toCover.height / source.height;
  return fit === 'stretch' ? [across, down] : [Math.max(across, down), Math.max(across, down)];
}

function turnedBounds({ width, height }: Size, turn: Turn): Size {
  const [cos, sin] = [Math.abs(turn.cos), Math.abs(turn.sin)];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}
