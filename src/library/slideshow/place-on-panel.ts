import type { Size } from '../../convert/images.ts';
import { blankFrame, type Panel } from '../../displays/panel.ts';
import type { Frame } from '../../displays/picture.ts';

/**
 * A frame of the panel's size. An .rdc file stays exact, and so may be smaller: it goes to the
 * bottom left, where the display would draw it.
 */
export function placeOnPanel(frame: Frame, { width, height }: Size, panel: Panel): Frame {
  if (width === panel.width && height === panel.height) return frame;
  const placed = blankFrame(panel);
  const rowLength = 3 * Math.min(width, panel.width);
  for (let up = 1; up <= Math.min(height, panel.height); up++) {
    const from = 3 * width * (height - up);
    placed.set(frame.subarray(from, from + rowLength), 3 * panel.width * (panel.height - up));
  }
  return placed;
}
