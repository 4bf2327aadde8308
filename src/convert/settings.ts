import { HEX_COLOUR } from './colour.ts';
import { completeFrom, type Range } from './ranges.ts';

const CHOICES = {
  style: ['photo', 'graphic', 'flat', 'classic'],
  fit: ['fill', 'fit', 'stretch', 'content'],
  blackParts: ['keep', 'light', 'outline'],
  scaling: ['smooth', 'pixel-art'],
  timing: ['source', 'every-frame'],
} as const;

type Choice<Key extends keyof typeof CHOICES> = (typeof CHOICES)[Key][number];
export type Style = Choice<'style'>;

/** Everything the editor can change. Plain data, the same for every display, safe to store. */
export interface EditSettings {
  /**
   * Photo dithers, Graphic takes the nearest light (a threshold on one-bit LEDs), Classic is stock.
   * Flat evens out plain colours, and is Graphic unless that would lose one of them.
   */
  style: Style;

  /** A still is cut into this many cells, which play in reading order. */
  sheetColumns: number;
  sheetRows: number;

  /**
   * Fill covers the display, fit shows the whole picture (inside the circle), and stretch distorts.
   * Content shows all that stands out from the backdrop, as large as it can be.
   */
  fit: Choice<'fit'>;
  scaling: Choice<'scaling'>;
  /** Along the picture's own axes, in display widths at zoom 1. For a drag, use `panned`. */
  panX: number;
  panY: number;
  /** Zoom and rotation keep the middle of the display where it is. */
  zoom: number;
  /** Degrees clockwise. */
  rotation: number;
  /** Swaps left and right, before the rotation. */
  mirror: boolean;
  /** `#rrggbb`, behind transparent parts and around the picture. */
  background: string;
  /** Also turns the picture's own plain backdrop into `background`. */
  replaceBackdrop: boolean;
  /** With `replaceBackdrop`: also where the content encloses it, and from the content's edges. */
  replaceEnclosed: boolean;
  /** What becomes of dark parts that border on transparency. */
  blackParts: Choice<'blackParts'>;
  invert: boolean;

  /** In stops. Unlike brightness, it keeps the hue of highlights. */
  exposure: number;
  /** These four leave the picture unchanged at 0. */
  brightness: number;
  contrast: number;
  saturation: number;
  sharpening: number;
  /** Factors on each channel's light. */
  redGain: number;
  greenGain: number;
  blueGain: number;

  /** `source` lasts as long as the source; `every-frame` gives each frame one display frame. */
  timing: Choice<'timing'>;
  /** The part to keep, as fractions of the source's duration. */
  trimStart: number;
  trimEnd: number;
  /** Applies to `source` timing only. */
  speed: number;
  /** Keeps every n-th frame of the source. */
  frameStep: number;
  reverse: boolean;
  /** Plays there and back. */
  bounce: boolean;
}

/** A stored picture takes these for whatever it lacks, so they must never change its look. */
export const DEFAULT_SETTINGS: Readonly<EditSettings> = {
  style: 'photo',
  sheetColumns: 1,
  sheetRows: 1,
  fit: 'fill',
  scaling: 'smooth',
  panX: 0,
  panY: 0,
  zoom: 1,
  rotation: 0,
  mirror: false,
  background: '#000000',
  replaceBackdrop: false,
  replaceEnclosed: false,
  blackParts: 'keep',
  invert: false,
  exposure: 0,
  brightness: 0,
  contrast: 0,
  saturation: 0,
  sharpening: 0,
  redGain: 1,
  greenGain: 1,
  blueGain: 1,
  timing: 'source',
  trimStart: 0,
  trimEnd: 1,
  speed: 1,
  frameStep: 1,
  reverse: false,
  bounce: false,
};

export const RANGES = {
  sheetColumns: { min: 1, max: 32, step: 1 },
  sheetRows: { min: 1, max: 32, step: 1 },
  panX: { min: -3, max: 3, step: 0.01 },
  panY: { min: -3, max: 3, step: 0.01 },
  zoom: { min: 0.25, max: 8, step: 0.01 },
  rotation: { min: -180, max: 180, step: 1 },
  exposure: { min: 0, max: 6, step: 0.1 },
  brightness: { min: -1, max: 1, step: 0.01 },
  contrast: { min: -1, max: 1, step: 0.01 },
  saturation: { min: -1, max: 1, step: 0.01 },
  sharpening: { min: 0, max: 1, step: 0.01 },
  redGain: { min: 0, max: 2, step: 0.01 },
  greenGain: { min: 0, max: 2, step: 0.01 },
  blueGain: { min: 0, max: 2, step: 0.01 },
  trimStart: { min: 0, max: 1, step: 0.001 },
  trimEnd: { min: 0, max: 1, step: 0.001 },
  speed: { min: 0.25, max: 4, step: 0.05 },
  frameStep: { min: 1, max: 10, step: 1 },
} as const satisfies Partial<Record<keyof EditSettings, Range>>;

/** Valid settings from anything, such as a stored record: gaps are filled and numbers clamped. */
export function completeSettings(stored: unknown): EditSettings {
  const settings = completeFrom(DEFAULT_SETTINGS, stored, {
    ranges: RANGES,
    choices: CHOICES,
    patterns: { background: HEX_COLOUR },
  });
  return {
    ...settings,
    trimEnd: Math.max(settings.trimStart, settings.trimEnd),
    frameStep: Math.round(settings.frameStep),
    sheetColumns: Math.round(settings.sheetColumns),
    sheetRows: Math.round(settings.sheetRows),
  };
}

/** The settings after dragging the picture `right` and `down`, both in widths of the display. */
export function panned(settings: EditSettings, right: number, down: number): EditSettings {
  const angle = (settings.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return completeSettings({
    ...settings,
    panX: settings.panX + (right * cos + down * sin) / settings.zoom,
    panY: settings.panY + (down * cos - right * sin) / settings.zoom,
  });
}

/** Settings that leave a display's own frames alone: those are opaque, and already in its levels. */
const LEAVES_LOOK: readonly (keyof EditSettings)[] = [
  'style',
  'background',
  'timing',
  'trimStart',
  'trimEnd',
  'speed',
  'frameStep',
  'reverse',
  'bounce',
];

/** Whether a picture that was made for the display has to be converted again. */
export function changesLook(settings: EditSettings): boolean {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof EditSettings)[];
  return keys.some((key) => !LEAVES_LOOK.includes(key) && settings[key] !== DEFAULT_SETTINGS[key]);
}
