import { msg } from '@lit/localize';
import type { Picture } from '../../displays/picture.ts';
import type { DisplayProfile } from '../../displays/profile.ts';

/** Of the top row, the LEDs reach only this many pixels either side of the middle. */
const REACH = 13;

/** Whether the stock firmware, which drops the top row's green and blue, turns part of it red. */
export function showsRedTopRow(picture: Picture | undefined, display: DisplayProfile): boolean {
  const panel = display.card && display.panel();
  if (!panel || panel.mono || picture?.height !== panel.height) return false;
  const end = Math.min(picture.width, panel.width / 2 + REACH);
  return picture.frames.some((frame) => {
    for (let x = panel.width / 2 - REACH; x < end; x++) {
      const [red = 0, green = 0, blue = 0] = frame.subarray(x * 3, x * 3 + 3);
      if (red > 0 && green + blue > 1) return true;
    }
    return false;
  });
}

export function topRowNote(): string {
  return msg('The top edge is red because the stock firmware drops its green and blue.');
}
