// Whether the player writes in black or in white on white LEDs. RdLink's player/overlays.cpp
// chooses the same.

import type { Frame, Picture } from '../displays/picture.ts';

/** Where the large digits are, from the bottom left. */
const AREA = { left: 15, bottom: 70, width: 76, height: 24 };

/** The player lowers any higher level to it. */
const MAX_LEVEL = 7;

const lightnesses = new WeakMap<Frame, number>();

/**
 * The first frame chooses the ink. A later one changes it only if it is clearly light or clearly
 * dark, so that the letters do not flicker.
 */
export function needsBlackInk(picture: Picture, frameIndex: number): boolean {
  for (let index = frameIndex; ; index--) {
    const frame = picture.frames[index]!;
    const lightness = lightnesses.get(frame) ?? lightnessOf(frame, picture);
    lightnesses.set(frame, lightness);
    if (index === 0 || lightness > 60 || lightness < -20) return lightness > 20;
  }
}

/** The percentage of the area that is white, less that which is black. */
function lightnessOf(frame: Frame, { width, height }: Picture): number {
  let balance = 0;
  for (let y = AREA.bottom; y < AREA.bottom + AREA.height; y++) {
    for (let x = AREA.left; x < AREA.left + AREA.width; x++) {
      const level = (channel: number) =>
        Math.min(frame[((height - 1 - y) * width + x) * 3 + channel]!, MAX_LEVEL);
      const grey = x < width && y < height ? 3 * level(0) + 6 * level(1) + level(2) : 0;
      balance += grey >= 60 ? 1 : grey < 6 ? -1 : 0;
    }
  }
  return Math.trunc((100 * balance) / (AREA.width * AREA.height));
}
