// The app's own idea of the player's frames.
import { rd56c } from '../../../src/displays/profiles/rd56c.ts';
import { rd56m } from '../../../src/displays/profiles/rd56m.ts';
import { compose } from '../../../src/preview/compose.ts';
import { decodeRdc, encodeRdc, MAX_LEVEL } from '../../../src/rdc/codec.ts';
import { HEADER_SIZE } from '../../../src/rdc/header.ts';
import { crc32 } from '../../../src/support/crc32.ts';

export const displayOf = (binding) => (binding === 'pico' ? rd56m : rd56c);

/** An RDC file of noise, in which no two frames are alike. */
export function noise(frameCount, { width = 110, height = 110, levels = 8 } = {}) {
  let seed = frameCount + width;
  const next = () => ((seed = (seed * 48271) % 0x7fffffff) >> 8) % levels;
  const frame = () => new Uint8Array(width * height * 3).map(next);
  return encodeRdc({ width, height, frames: Array.from({ length: frameCount }, frame) });
}

/** An RDC file in which each frame is white to the left of its `edge`, and black to the right. */
export function wipe(edges) {
  const frame = (edge) =>
    new Uint8Array(110 * 110 * 3).map((_, at) => ((at / 3) % 110 < edge ? 7 : 0));
  return encodeRdc({ width: 110, height: 110, frames: edges.map(frame) });
}

/** What the host display gives as `frameCrc` where it draws as the preview does. */
export function previewCrc(display, { mode, file, ms = 0, date = 0, formats, overlay }) {
  const panel = display.panel();
  const picture = file && decodeRdc(file);
  const index = picture ? Math.floor(ms / 100) % picture.frames.length : 0;
  const scene = { panel, picture, mode: display.card.modes[mode], formats, overlay };
  const frame = compose(scene, index, new Date(date * 1000));
  const frames = [frame.map((level) => Math.min(level, MAX_LEVEL))];
  return crc32(encodeRdc({ ...panel, frames }).subarray(HEADER_SIZE));
}
