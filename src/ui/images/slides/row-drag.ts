import { clamp } from '../../../support/clamp.ts';

/** A press that moves less than this is a click. */
const LEAST_PIXELS = 5;

interface Drag {
  rows: HTMLElement[];
  from: number;
  startY: number;
  /** Absent until the pointer has moved. */
  to?: number;
}

/**
 * Listeners for a list whose rows, all of one height, can be dragged into another order. A finger
 * must take a row by its `.grip`, so that it can still scroll the page.
 */
export class RowDrag {
  private drag?: Drag;

  constructor(private readonly move: (from: number, to: number) => void) {}

  readonly press = (event: PointerEvent) => {
    const target = event.target as Element;
    const canTake =
      event.pointerType === 'touch' ? target.matches('.grip') : !target.matches('input');
    const rows = [...(event.currentTarget as Element).children] as HTMLElement[];
    const from = rows.findIndex((row) => row.contains(target));
    if (event.button === 0 && canTake && from >= 0) this.drag = { rows, from, startY: event.pageY };
  };

  readonly follow = (event: PointerEvent) => {
    // The button may have been let go outside the list, before the pointer was captured.
    if (event.buttons === 0) this.end();
    const { drag } = this;
    if (!drag) return;
    const { rows, from, startY } = drag;
    if (drag.to === undefined) {
      if (Math.abs(event.pageY - startY) < LEAST_PIXELS) return;
      // This also keeps the click from the button that was pressed.
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      rows[from]!.classList.add('dragged');
    }
    const height = rows[from]!.offsetHeight;
    const offset = clamp(event.pageY - startY, -from * height, (rows.length - 1 - from) * height);
    const to = (drag.to = from + Math.round(offset / height));
    rows.forEach((row, at) => {
      const isPassed = at >= Math.min(from, to) && at <= Math.max(from, to);
      const shift = isPassed ? Math.sign(from - to) * height : 0;
      row.style.translate = `0 ${at === from ? offset : shift}px`;
    });
  };

  readonly release = (event: PointerEvent) => {
    const { from, to } = this.drag ?? {};
    this.end();
    if (event.type === 'pointerup' && to !== undefined && to !== from) this.move(from!, to);
  };

  private end(): void {
    for (const row of this.drag?.rows ?? []) {
      row.style.translate = '';
      row.classList.remove('dragged');
    }
    this.drag = undefined;
  }
}
