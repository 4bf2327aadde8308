import type { EditSettings } from '../../../convert/settings.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { clamp } from '../../../support/clamp.ts';
import { afterDrag, afterKey, afterTwist, moved, type Point } from './framing.ts';

const PIXELS_PER_WHEEL_LINE = 33;
/** A pinch on a trackpad arrives as a slow wheel, with Ctrl held. A mouse's notch is capped. */
const MAX_WHEEL_PIXELS = 14;
const WHEEL_PIXELS_TO_DOUBLE = 100;
/** A wheel that rests this long has ended one step of the history. */
const WHEEL_REST_MS = 500;

/** Listeners that move the picture under an element as wide as the display. */
export class FramingGestures {
  private readonly pointers = new Map<number, Point>();
  /** A gesture is measured from where it began, so that rounding does not build up. */
  private start?: { settings: EditSettings; points: Point[]; twists: boolean };
  private lastWheelAt = -Infinity;

  constructor(private readonly edit: () => PictureEdit) {}

  private get settings(): EditSettings {
    return this.edit().picture.settings;
  }

  readonly press = (event: PointerEvent) => {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, pointOf(event));
    this.begin(event);
  };

  readonly move = (event: PointerEvent) => {
    if (!this.start || !this.pointers.has(event.pointerId)) return;
    this.pointers.set(event.pointerId, pointOf(event));
    const { settings, points, twists } = this.start;
    const now = [...this.pointers.values()];
    this.edit().adjust(
      twists ? afterTwist(settings, points[0]!, now[0]!) : afterDrag(settings, points, now),
    );
  };

  readonly release = (event: PointerEvent) => {
    if (this.pointers.delete(event.pointerId)) this.begin(event);
  };

  /** The wheel alone is left to scroll the page. */
  readonly wheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    if (event.timeStamp - this.lastWheelAt > WHEEL_REST_MS) this.edit().history.endStep();
    this.lastWheelAt = event.timeStamp;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const pixels = clamp(event.deltaY * unit, -MAX_WHEEL_PIXELS, MAX_WHEEL_PIXELS);
    const scale = 2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE);
    this.edit().adjust(moved(this.settings, { from: pointOf(event), scale }));
  };

  readonly key = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const settings = afterKey(this.settings, event.key, event.shiftKey);
    if (!settings) return;
    event.preventDefault();
    this.edit().adjust(settings);
  };

  private begin({ shiftKey }: PointerEvent): void {
    this.start = { settings: this.settings, points: [...this.pointers.values()], twists: shiftKey };
  }
}

function pointOf(event: MouseEvent): Point {
  const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
  return {
    x: (event.clientX - left - width / 2) / width,
    y: (event.clientY - top - height / 2) / width,
  };
}
