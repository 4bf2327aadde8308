// What an owner would notice about a 110 × 110 frame.

const SIDE = 110;

/** Each pixel: where it is from the middle, and its levels as three digits, such as '700'. */
function pixelsOf(frame) {
  return Array.from({ length: SIDE * SIDE }, (_, pixel) => {
    const [x, y] = [(pixel % SIDE) - 54.5, Math.floor(pixel / SIDE) - 54.5];
    const levels = frame.subarray(3 * pixel, 3 * pixel + 3).join('');
    return { x, y, radius: Math.hypot(x, y), levels };
  });
}

export const litPixels = (frame) => pixelsOf(frame).filter(({ levels }) => levels !== '000');

export const reach = (frame) => Math.max(...litPixels(frame).map(({ radius }) => radius));

/** How many pixels have just these levels. */
export const area = (frame, levels) =>
  litPixels(frame).filter((pixel) => pixel.levels === levels).length;

/** How many pixels differ from all four neighbours, where those agree: stray dots and speckles. */
export function speckles(frame) {
  const levelsAt = (pixel) => frame.subarray(3 * pixel, 3 * pixel + 3).join();
  let count = 0;
  for (let pixel = SIDE; pixel < SIDE * (SIDE - 1); pixel++) {
    const around = new Set([-SIDE, -1, 1, SIDE].map((step) => levelsAt(pixel + step)));
    if (around.size === 1 && !around.has(levelsAt(pixel))) count++;
  }
  return count;
}

export const meanLevel = (frame) => frame.reduce((sum, level) => sum + level, 0) / frame.length;

export const distinctFrames = ({ frames }) => new Set(frames.map((frame) => frame.join(''))).size;

/** The mean R, G and B of the pixels, lit or not, that `isChosen` takes by their place. */
export function meanLevels(frame, isChosen) {
  const chosen = pixelsOf(frame).filter(isChosen);
  const mean = (channel) =>
    chosen.reduce((sum, { levels }) => sum + Number(levels[channel]), 0) / chosen.length;
  return [0, 1, 2].map(mean);
}
