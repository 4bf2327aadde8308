// From the bytes of a row to its samples, and from those to pixels.

import { viewOf } from '../../../support/bytes.ts';
import { byteOfLight } from '../../colour.ts';
import type { Directory } from './directory.ts';
import type { Kind } from './kind.ts';

type Samples = Uint8Array | Uint16Array | Float32Array;

/** The meanings of a pixel's first extra sample. */
const PREMULTIPLIED_ALPHA = 1;
const PLAIN_ALPHA = 2;

export function samplesOf(row: Uint8Array, kind: Kind, littleEndian: boolean): Samples {
  const { bits, predictor, samples: step } = kind;
  if (predictor === 3) return floatsOfBytePlanes(addUp(row, step));
  const count = Math.floor((8 * row.length) / bits);
  const view = viewOf(row);
  const samples = bits === 8 ? row : new (bits === 32 ? Uint32Array : Uint16Array)(count);
  for (let at = 0; bits !== 8 && at < count; at++) {
    if (bits === 32) samples[at] = view.getUint32(4 * at, littleEndian);
    else if (bits === 16) samples[at] = view.getUint16(2 * at, littleEndian);
    else samples[at] = ((row[(at * bits) >> 3]! << ((at * bits) & 7)) & 255) >> (8 - bits);
  }
  if (predictor === 2) addUp(samples, step);
  return samples instanceof Uint32Array ? new Float32Array(samples.buffer) : samples;
}

function addUp<Values extends Uint8Array | Uint16Array | Uint32Array>(
  values: Values,
  step: number,
) {
  for (let at = step; at < values.length; at++) values[at]! += values[at - step]!;
  return values;
}

/** The row holds the highest byte of every float, then the second of each, and so on. */
function floatsOfBytePlanes(row: Uint8Array): Float32Array {
  const words = new Uint32Array(row.length / 4);
  row.forEach((byte, at) => (words[at % words.length] = (words[at % words.length]! << 8) | byte));
  return new Float32Array(words.buffer);
}

/** Gives a function that fills RGBA `pixels` from samples. */
export function createPainter(page: Directory, kind: Kind) {
  const { colourModel, channels, samples: step } = kind;
  const unit = kind.isFloat ? 1 : 1 / (2 ** kind.bits - 1);
  const stated = page.value('extraSamples', PLAIN_ALPHA);
  // Most programs take a fourth sample for alpha, even where the file does not say what it is.
  const extra = step === channels ? 0 : stated || (channels > 1 ? PLAIN_ALPHA : 0);
  const palette = colourModel === 'Palette' ? paletteOf(page, kind) : [];
  const isLinear = kind.isFloat && hasLinearProfile(page);

  const readers: Record<string, (samples: Samples, at: number, channel: number) => number> = {
    WhiteIsZero: (samples, at) => 1 - unit * samples[at]!,
    BlackIsZero: (samples, at) => unit * samples[at]!,
    RGB: (samples, at, channel) => unit * samples[at + channel]!,
    CMYK: (samples, at, channel) =>
      (1 - unit * samples[at + channel]!) * (1 - unit * samples[at + 3]!),
    Palette: (samples, at, channel) => palette[(channel << kind.bits) + samples[at]!]!,
  };
  const read = readers[colourModel]!;

  return (samples: Samples, pixels: Uint8ClampedArray): void => {
    for (let at = 0, to = 0; to < pixels.length; at += step, to += 4) {
      const alpha = extra ? unit * samples[at + channels]! : 1;
      const gain = extra === PREMULTIPLIED_ALPHA ? 1 / alpha : 1;
      for (let channel = 0; channel < 3; channel++) {
        const value = gain * read(samples, at, channel);
        pixels[to + channel] =
          isLinear && value > 0 && value < 1 ? byteOfLight(value) : 255 * value;
      }
      pixels[to + 3] = 255 * alpha;
    }
  };
}

/** Editors often store floats as linear light, and say so in the name of a profile. */
function hasLinearProfile(page: Directory): boolean {
  // The name is in ASCII or in UTF-16.
  const text = new TextDecoder('latin1').decode(Uint8Array.from(page.values('profile')));
  return /linear/i.test(text.replaceAll('\0', ''));
}

/** All the reds, then the greens and the blues, from 0 to 1. Some writers use only 8 of the 16 bits. */
function paletteOf(page: Directory, { bits }: Kind): number[] {
  const values = page.values('palette');
  if (values.length < 3 << bits) throw new RangeError('The palette is cut short.');
  const full = values.some((value) => value > 255) ? 65_535 : 255;
  return values.map((value) => value / full);
}
