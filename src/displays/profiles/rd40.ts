import { msg } from '@lit/localize';
import { downloadLabel } from '../download-label.ts';
import type { Bytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';
import { evenLevels } from '../levels.ts';
import { numberOf, type NumberOption } from '../options.ts';
import { adjustablePanel } from '../panel.ts';
import type { Picture } from '../picture.ts';
import type { DisplayProfile } from '../profile.ts';
import { DISC_SIDE, rdDisc } from '../rd-disc.ts';
import { srgbToLight } from '../srgb.ts';

const COLUMN_SIZE = 14;
const FILE_SIZE = DISC_SIDE * COLUMN_SIZE;

const THRESHOLD: NumberOption = {
  kind: 'number',
  key: 'threshold',
  get label() {
    return msg('Threshold (%)');
  },
  get hint() {
    return msg('For the Graphic, Flat and Classic styles');
  },
  initial: 50,
  min: 1,
  max: 99,
  step: 1,
};

const panel = adjustablePanel((options) => {
  const threshold = numberOf(THRESHOLD, options) / 100;
  const thresholdLight = srgbToLight(threshold);
  return {
    width: DISC_SIDE,
    height: DISC_SIDE,
    sweep: rdDisc(40, 15),
    mono: true,
    levels: { ...evenLevels(2), nearest: (light) => (light >= thresholdLight ? 1 : 0) },
    classic: (red, green, blue) =>
      0.299 * red + 0.587 * green + 0.114 * blue >= threshold * 255 ? [1, 1, 1] : [0, 0, 0],
    emit: (lit) => (lit ? [1, 1, 1] : [0, 0, 0]),
  };
});

/** Columns run left to right, each from the bottom up, bit 0 first. */
function forEachBit(visit: (value: number, byte: number, mask: number) => void): void {
  for (let x = 0; x < DISC_SIDE; x++) {
    for (let up = 0; up < DISC_SIDE; up++) {
      visit(((DISC_SIDE - 1 - up) * DISC_SIDE + x) * 3, x * COLUMN_SIZE + (up >> 3), 1 << (up & 7));
    }
  }
}

function encode({ frames }: Picture): Bytes {
  const file = new Uint8Array(FILE_SIZE);
  forEachBit((value, byte, mask) => {
    if (frames[0]![value]) file[byte]! |= mask;
  });
  return file;
}

function decode(file: Uint8Array): Picture {
  if (file.length !== FILE_SIZE) {
    throw new Problem('displays/rd40-size', { expected: FILE_SIZE, actual: file.length });
  }
  const frame = new Uint8Array(DISC_SIDE * DISC_SIDE * 3);
  forEachBit((value, byte, mask) => {
    if (file[byte]! & mask) frame.fill(1, value, value + 3);
  });
  return { width: DISC_SIDE, height: DISC_SIDE, frames: [frame] };
}

export const rd40: DisplayProfile = {
  id: 'rd40',
  name: 'RD40',
  get description() {
    return msg('The first disc, with 40 LEDs that are either on or off');
  },
  rank: 3,
  options: [THRESHOLD],
  panel,
  exports: [
    {
      get label() {
        return downloadLabel('.rd40');
      },
      extension: '.rd40',
      encode,
    },
  ],
  formats: [{ extension: '.rd40', recognises: (bytes) => bytes.length === FILE_SIZE, decode }],
};
