import { choice, colour, count, number, readValues, toggle, type ValuesOf } from './controls.ts';

const SIGNED = { min: -1, max: 1, step: 0.01 };
const PAN = { min: -3, max: 3, step: 0.01 };
const GAIN = { min: 0, max: 2, step: 0.01 };
const MOMENT = { min: 0, max: 1, step: 0.001 };

/** A still is cut into this many cells, which play in reading order. */
export const SHEET = { sheetColumns: count(32), sheetRows: count(32) };

/** Which part of the source lies where on the display. */
export const POSITION = {
  /**
   * Fill covers the display, fit shows the whole picture (inside the circle), and stretch distorts.
   * Content shows all that stands out from the backdrop, as large as it can be.
   */
  fit: choice('fill', 'fit', 'stretch', 'content'),
  scaling: choice('smooth', 'pixel-art'),
  /** Along the picture's own axes, in display widths at zoom 1. For a drag, use `panned`. */
  panX: number(0, PAN),
  panY: number(0, PAN),
  /** Zoom and rotation keep the middle of the display where it is. */
  zoom: number(1, { min: 0.25, max: 8, step: 0.01 }),
  /** Degrees clockwise. */
  rotation: number(0, { min: -180, max: 180, step: 1 }),
  /** Swaps left and right, before the rotation. */
  mirror: toggle(),
};

/** What is done to the pixels once they are in place. The editor's "Source" shows none of it. */
export const COLOUR = {
  /** Behind transparent parts and around the picture. */
  background: colour('#000000'),
  /** Also turns the picture's own plain backdrop into `background`. */
  replaceBackdrop: toggle(),
  /** With `replaceBackdrop`: also where the content encloses it, and from the content's edges. */
  replaceEnclosed: toggle(),
  /** What becomes of dark parts that border on transparency. */
  blackParts: choice('keep', 'light', 'outline'),
  invert: toggle(),
  /** In stops. Unlike brightness, it keeps the hue of highlights. */
  exposure: number(0, { min: 0, max: 6, step: 0.1 }),
  brightness: number(0, SIGNED),
  contrast: number(0, SIGNED),
  saturation: number(0, SIGNED),
  sharpening: number(0, { min: 0, max: 1, step: 0.01 }),
  /** Factors on each channel's light. */
  redGain: number(1, GAIN),
  greenGain: number(1, GAIN),
  blueGain: number(1, GAIN),
};

/** Which frames play, and when. */
export const TIMING = {
  /** `source` lasts as long as the source; `every-frame` gives each frame one display frame. */
  timing: choice('source', 'every-frame'),
  /** The part to keep, as fractions of the source's duration. */
  trimStart: number(0, MOMENT),
  trimEnd: number(1, MOMENT),
  /** Applies to `source` timing only. */
  speed: number(1, { min: 0.25, max: 4, step: 0.05 }),
  /** Keeps every n-th frame of the source. */
  frameStep: count(10),
  reverse: toggle(),
  /** Plays there and back. */
  bounce: toggle(),
};

/** A new setting is one line in its group, from which its type, checks and reset follow. */
export const CONTROLS = {
  /**
   * Photo dithers, Graphic takes the nearest light (a threshold on one-bit LEDs), Classic is stock.
   * Flat evens out plain colours, and dithers only what the nearest levels would get wrong.
   */
  style: choice('photo', 'graphic', 'flat', 'classic'),
  /** For Flat. Without it, hues may shift, as they do in pictures that RD Studio 1.1 stored. */
  keepHues: toggle(true),
  ...SHEET,
  ...POSITION,
  ...COLOUR,
  ...TIMING,
};

/** Everything the editor can change. Plain data, the same for every display, safe to store. */
export type EditSettings = ValuesOf<typeof CONTROLS>;
export type Style = EditSettings['style'];

export const DEFAULT_SETTINGS: Readonly<EditSettings> = readValues(CONTROLS, {});

/** Valid settings from anything, such as a stored record: gaps are filled and numbers clamped. */
export function completeSettings(stored: unknown): EditSettings {
  const settings = readValues(CONTROLS, stored);
  return { ...settings, trimEnd: Math.max(settings.trimStart, settings.trimEnd) };
}

export function keysOf(group: Partial<typeof CONTROLS>): (keyof EditSettings)[] {
  return Object.keys(group) as (keyof EditSettings)[];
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

/** The values that the source's frames depend on, before any colour setting applies. */
export function framingOf(settings: EditSettings): unknown[] {
  return keysOf({ ...SHEET, ...POSITION, ...TIMING }).map((key) => settings[key]);
}

/**
 * Whether a file that was made for the display has to be converted again. The style and the
 * background do not count, because such a file is opaque and already in the display's levels.
 */
export function changesPixels(settings: EditSettings): boolean {
  return keysOf({ ...SHEET, ...POSITION, ...COLOUR }).some(
    (key) => key !== 'background' && settings[key] !== DEFAULT_SETTINGS[key],
  );
}
