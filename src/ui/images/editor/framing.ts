import { clamp } from '../../../support/clamp.ts';
import { panned, CONTROLS, type EditSettings } from '../../../convert/settings.ts';

/** In widths of the display, from its middle, rightwards and downwards. */
export interface Point {
  x: number;
  y: number;
}

/** A turn that comes this close to a right angle rests there, so that a pinch stays level. */
const SNAP_DEGREES = 4;
const MIDDLE: Point = { x: 0, y: 0 };
const KEY_ZOOM = 1.05;
const KEY_STEP = { pan: 0.01, degrees: 1 };
const SHIFT_KEY_STEP = { pan: 0.1, degrees: 15 };

interface Move {
  from?: Point;
  to?: Point;
  scale?: number;
  degrees?: number;
}

/** Scales and turns the picture, and carries the part of it that was at `from` to `to`. */
export function moved(settings: EditSettings, move: Move): EditSettings {
  const { from = MIDDLE, to = from, scale = 1, degrees = 0 } = move;
  const zoom = clamp(settings.zoom * scale, CONTROLS.zoom.min, CONTROLS.zoom.max);
  const rotation = withinHalfTurn(settings.rotation + degrees);
  // Zoom and rotation work about the middle, so bring `from` there first.
  const centred = panned(settings, -from.x, -from.y);
  return panned({ ...centred, zoom, rotation }, to.x, to.y);
}

/** One pointer drags. Two also zoom and turn. */
export function afterDrag(start: EditSettings, from: Point[], to: Point[]): EditSettings {
  const [a, b] = from as [Point, Point?];
  const [c, d] = to as [Point, Point?];
  if (!b || !d) return moved(start, { to: { x: c.x - a.x, y: c.y - a.y } });
  return moved(start, {
    from: between(a, b),
    to: between(c, d),
    scale: distance(c, d) / distance(a, b) || 1,
    degrees: snapped(start, bearing(c, d) - bearing(a, b)),
  });
}

/** Turns the picture about the middle, as a pointer goes round it. */
export function afterTwist(start: EditSettings, from: Point, to: Point): EditSettings {
  return moved(start, { degrees: snapped(start, bearing(MIDDLE, to) - bearing(MIDDLE, from)) });
}

/** `undefined` for a key that does not frame. */
export function afterKey(settings: EditSettings, key: string, shift: boolean) {
  const { pan, degrees } = shift ? SHIFT_KEY_STEP : KEY_STEP;
  const moves: Record<string, Move | undefined> = {
    ArrowLeft: { to: { x: -pan, y: 0 } },
    ArrowRight: { to: { x: pan, y: 0 } },
    ArrowUp: { to: { x: 0, y: -pan } },
    ArrowDown: { to: { x: 0, y: pan } },
    '+': { scale: KEY_ZOOM },
    '=': { scale: KEY_ZOOM },
    '-': { scale: 1 / KEY_ZOOM },
    l: { degrees: -degrees },
    r: { degrees },
  };
  if (key === '0') return { ...settings, panX: 0, panY: 0, zoom: 1, rotation: 0 };
  const move = moves[key.length === 1 ? key.toLowerCase() : key];
  return move && moved(settings, move);
}

function snapped({ rotation }: EditSettings, degrees: number): number {
  const level = Math.round((rotation + degrees) / 90) * 90;
  return Math.abs(rotation + degrees - level) < SNAP_DEGREES ? level - rotation : degrees;
}

const withinHalfTurn = (degrees: number) => degrees - 360 * Math.round(degrees / 360);
const between = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const distance = (a: Point, b: Point) => Math.hypot(b.x - a.x, b.y - a.y);
const bearing = (a: Point, b: Point) => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
