import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** A list up to this long is rendered whole, so that the browser's own search finds every name. */
const MAX_WHOLE_LIST = 500;
/** The window moves in steps of this many rows, and reaches as far beyond the view. */
const STEP_ROWS = 40;

/** Which rows of a long list to render. Thousands would slow every frame, and so every job. */
export class RowWindow implements ReactiveController {
  private start = 0;
  private end = 3 * STEP_ROWS;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly list: () => HTMLElement | null,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('scroll', this.measure, { passive: true });
    addEventListener('resize', this.measure);
  }

  hostDisconnected(): void {
    removeEventListener('scroll', this.measure);
    removeEventListener('resize', this.measure);
  }

  hostUpdated(): void {
    this.measure();
  }

  rangeOf(count: number): [start: number, end: number] {
    if (count <= MAX_WHOLE_LIST) return [0, count];
    return [Math.min(this.start, count - 1), Math.min(this.end, count)];
  }

  private readonly measure = (): void => {
    const list = this.list();
    const rowHeight = list?.firstElementChild?.getBoundingClientRect().height;
    if (!list || !rowHeight) return;
    const stepAt = (y: number) =>
      Math.max(0, Math.floor((y - list.getBoundingClientRect().top) / rowHeight / STEP_ROWS));
    const start = Math.max(0, stepAt(0) - 1) * STEP_ROWS;
    const end = (stepAt(innerHeight) + 2) * STEP_ROWS;
    if (start === this.start && end === this.end) return;
    [this.start, this.end] = [start, end];
    this.host.requestUpdate();
  };
}
