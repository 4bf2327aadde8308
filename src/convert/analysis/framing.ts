import { clamp } from '../../support/clamp.ts';
import { hexOfPixel } from '../colour.ts';
import { shownPart, type Extent, type Viewport } from '../fit/fitter.ts';
import type { Area, Size } from '../images.ts';
import { DEFAULT_SETTINGS, completeSettings, type EditSettings } from '../settings.ts';
import { contentMask, isLit, type Backdrop } from './backdrop.ts';
import { findPictureWithinBars } from './bars.ts';
import { findFace } from './face.ts';
import type { Sample } from './frames.ts';
import { featuresOf, framingShows, type Feature } from './framing-harm.ts';
import type { Kind, Proposal } from './proposals.ts';
import type { QrCode } from './qr-code.ts';
import type { Survey } from './survey.ts';

/** Content this much wider than high, or higher than wide, is a banner and no scene. */
const BANNER_ASPECT = 2.5;
/** Things that cross a transparent scene cover less of it than this. A sprite covers more. */
const MOST_COVER_OF_SCENE = 0.15;
/** Content that covers more of a picture than this leaves no backdrop to speak of. */
const MOST_COVER = 0.75;
/** In widths of the picture. */
const HAIR = 0.005;
/** Of the display's width. Smaller content is enlarged even on a lit backdrop. */
const SMALL = 0.3;
/** The plain framing suits a photo of which it shows this share of the features. */
const ENOUGH_OF_PHOTO = 0.6;
/** With less of them in view, it has missed the subject. */
const MISSED = 0.2;
/** In faces: how far hair reaches above one. */
const HAIR_HEIGHT = 0.4;
/** In widths of the display. A smaller move is not worth a word to the owner. */
const LEAST_MOVE = 0.02;
/** Of the view's height: how far from its middle a head may reach, and be within the disc. */
const HEAD_ROOM = 0.42;

const WHOLE: Area = { left: 0, top: 0, width: 1, height: 1 };

type Point = { x: number; y: number };
type Crop = Pick<EditSettings, 'zoom' | 'panX' | 'panY'>;

/** Framings that may suit a picture, the best first, and the features to judge them by. */
export function waysToFrame(size: Size, survey: Survey, kind: Kind, viewport: Viewport) {
  const { ground, isArtwork, text } = kind;
  const area = withoutBars(survey, kind);
  const plain = cropWithin(area, { x: 0.5, y: 0.5 }, size, viewport);
  const heightShown =
    shownPart(size, viewport, { ...DEFAULT_SETTINGS, ...plain }).height / size.height;
  const mayLoseHead = heightShown < 0.95 * area.height && !kind.hasPlainColours;
  const face = mayLoseHead ? findFace(survey.samples[0]!, area) : undefined;
  const features = featuresOf(survey.samples, face);
  const { inView } = framingShows(size, survey, features, viewport, plain);

  const ways: Proposal[] = [];
  if (text) ways.push({ code: 'subject-in-view', change: cropTo(text, size, viewport) });

  const wantsWhole = area === WHOLE && (isArtwork || inView < ENOUGH_OF_PHOTO);
  const whole = wantsWhole && ground && wholeContent(size, survey, ground, viewport);
  if (whole)
    ways.push({ code: 'whole-content', change: whole, offer: isArtwork ? 'cut-off' : undefined });

  const isDesign = isArtwork && ground && isLit(ground);
  const isMissed = features.length > 0 && inView < MISSED && !isDesign;
  const subject = face ? middleForHead(face, heightShown) : isMissed && middleOf(features);
  const crop = subject && cropWithin(area, subject, size, viewport);
  const hasBars = plain.zoom > 1;
  if (crop && Math.hypot(crop.panX, crop.panY) * crop.zoom > LEAST_MOVE) {
    ways.push({ code: hasBars ? 'bars-cropped' : 'subject-in-view', change: crop, plain });
  }
  if (hasBars) ways.push({ code: 'bars-cropped', change: plain, plain });
  return { ways, features };
}

function withoutBars({ samples, backdrop, isPixelArt }: Survey, { hasPlainColours }: Kind): Area {
  if (backdrop?.kind === 'transparent' || isPixelArt) return WHOLE;
  const area = findPictureWithinBars(samples) ?? WHOLE;
  // Bars on all four sides of a drawing are its margin.
  return hasPlainColours && area.width < 1 && area.height < 1 ? WHOLE : area;
}

/** With room to spare, since a sample may miss the outermost strokes. */
function cropTo(extent: Extent, size: Size, viewport: Viewport): Crop {
  const view = shownPart(size, viewport, { ...DEFAULT_SETTINGS, fit: 'content' }, extent);
  return cropAt(view, (0.95 * viewport.width) / view.width, size, viewport);
}

/** Whether what passes for a backdrop is only a thin frame around the picture. */
function isOnlyFramed({ samples }: Survey, ground: Backdrop): boolean {
  return ground.kind !== 'transparent' && coverOf(samples[0]!, ground) > MOST_COVER;
}

function coverOf(sample: Sample, ground: Backdrop): number {
  return contentMask(sample, ground).reduce((sum, each) => sum + each, 0) / sample.pixels.length;
}

/** The middle of a view of this height that has the head in it, and is no higher than need be. */
function middleForHead({ top, height }: Area, viewHeight: number): Point {
  const withHair = top - HAIR_HEIGHT * height + HEAD_ROOM * viewHeight;
  const withChin = Math.min(top + height - HEAD_ROOM * viewHeight, top + height / 2);
  return { x: 0.5, y: Math.min(0.5, Math.max(withHair, withChin)) };
}

function middleOf(features: readonly Feature[]): Point {
  const median = (axis: keyof Point) =>
    features.map((each) => each[axis]).sort((a, b) => a - b)[features.length >> 1]!;
  return { x: median('x'), y: median('y') };
}

/** Fills the display with a part of `area`, as near to `middle` as it allows. Both are in fractions. */
function cropWithin(area: Area, middle: Point, size: Size, viewport: Viewport): Crop {
  const scale = Math.max(
    viewport.width / (area.width * size.width),
    viewport.height / (area.height * size.height),
  );
  const place = (wanted: number, start: number, length: number, shown: number) =>
    clamp(wanted, start + shown / 2, start + length - shown / 2);
  const x = place(middle.x, area.left, area.width, viewport.width / scale / size.width);
  const y = place(middle.y, area.top, area.height, viewport.height / scale / size.height);
  return cropAt({ x: x * size.width, y: y * size.height }, scale, size, viewport);
}

/** Puts a point of the picture in the middle, at `scale` display pixels to one of its own. */
function cropAt({ x, y }: Point, scale: number, size: Size, viewport: Viewport): Crop {
  const { width } = shownPart(size, viewport, DEFAULT_SETTINGS);
  // Rounded, so that no move is exactly none.
  const rounded = (value: number) => Math.round(value * 1e4) / 1e4 + 0;
  const { zoom, panX, panY } = completeSettings({
    zoom: rounded((scale * width) / viewport.width),
    panX: rounded((size.width / 2 - x) / width),
    panY: rounded((size.height / 2 - y) / width),
  });
  return { zoom, panX, panY };
}

/** A code as large as it can be with a margin of its paper, in whole pixels to a module if possible. */
export function scannable(code: QrCode, size: Size, viewport: Viewport): Partial<EditSettings> {
  const side = Math.min(viewport.width, viewport.height);
  // On a disc the margin is this narrow only at the code's corners.
  const most = viewport.round ? side / Math.SQRT2 / (code.modules + 1) : side / (code.modules + 4);
  const pixels = most >= 2 ? Math.floor(most) : most;
  const scale = pixels / code.moduleSize;
  const toPixelEdge = (length: number) => (((length - pixels * code.modules) / 2) % 1) / scale;
  const middle = {
    x: code.x + toPixelEdge(viewport.width),
    y: code.y + toPixelEdge(viewport.height),
  };
  return {
    ...cropAt(middle, scale, size, viewport),
    // As few dots in the modules as their colours allow.
    style: 'flat',
    background: code.paper,
    scaling: scale > 1 ? 'pixel-art' : 'smooth',
  };
}

function wholeContent(
  size: Size,
  survey: Survey,
  ground: Backdrop,
  viewport: Viewport,
): Partial<EditSettings> | undefined {
  const { extent } = survey;
  if (!extent || isOnlyFramed(survey, ground)) return undefined;
  const { box, circle } = extent;
  const height = size.height / size.width;
  const radiusShown = Math.min(1, height) / 2;
  const offCentre = Math.hypot(circle.x - 0.5, circle.y - height / 2);
  const isCut = offCentre + circle.radius > 1.02 * radiusShown;
  const isBanner = Math.max(box.width / box.height, box.height / box.width) >= BANNER_ASPECT;
  if (!(isCut && isBanner) && touchesEdge(box, height) && isScene(survey, ground)) return undefined;

  const whole = { fit: 'content' } as const;
  if (ground.kind === 'transparent') return whole;
  if (ground.kind === 'dark') {
    // The middle of a dark square is how a clock face or an icon is laid out, margin and all.
    const isLaidOut = height === 1 && offCentre < 0.02 && circle.radius > radiusShown / 4;
    return isLaidOut && !isCut ? undefined : whole;
  }
  // A lit backdrop is seen, like the field of a flag, so no more of it is cropped than plainly.
  const lit = { ...whole, background: hexOfPixel(ground.colour) };
  if (circle.radius < SMALL * radiusShown) return lit;
  const widthShown = (changes: Partial<EditSettings>) =>
    shownPart(size, viewport, { ...DEFAULT_SETTINGS, ...changes }, extent).width;
  const zoom = Math.min(1, Math.round((100 * widthShown(whole)) / widthShown({})) / 100);
  return isCut ? { ...lit, zoom } : undefined;
}

function touchesEdge(box: Extent['box'], height: number): boolean {
  const reachesSide = Math.abs(box.x - 0.5) + box.width / 2 > 0.5 - HAIR;
  return reachesSide || Math.abs(box.y - height / 2) + box.height / 2 > height / 2 - HAIR;
}

/** An animation in which things come and go over the edges, which would show if it were shrunk. */
function isScene({ samples, isPixelArt }: Survey, ground: Backdrop): boolean {
  if (samples.length === 1 || isPixelArt) return false;
  if (ground.kind !== 'transparent') return true;
  return samples.every((sample) => coverOf(sample, ground) < MOST_COVER_OF_SCENE);
}
