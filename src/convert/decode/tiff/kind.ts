// A TIFF can combine colours, samples and compressions in hundreds of ways. Those that pass here
// have been compared with ImageMagick or libtiff. The names are those of the trade, in any language.

import { Problem } from '../../../support/problem.ts';
import type { Directory } from './directory.ts';

const COMPRESSIONS: Partial<Record<number, string>> = {
  1: '',
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  5: 'LZW',
  6: 'OJPEG',
  7: 'JPEG',
  8: 'Deflate',
  32773: 'PackBits',
  32809: 'ThunderScan',
  32946: 'Deflate',
  34661: 'JBIG',
  34676: 'SGILog',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
  50002: 'JPEG XL',
};

const COLOUR_MODELS: Partial<Record<number, string>> = {
  0: 'WhiteIsZero',
  1: 'BlackIsZero',
  2: 'RGB',
  3: 'Palette',
  5: 'CMYK',
  6: 'YCbCr',
  8: 'Lab',
  9: 'Lab',
  10: 'Lab',
  32803: 'RAW',
  32844: 'LogL',
  32845: 'LogLuv',
  34892: 'RAW',
};

const SAMPLE_FORMATS: Partial<Record<number, string>> = {
  1: 'uint',
  2: 'int',
  3: 'float',
  4: 'uint',
};

const WHOLE = ['uint1', 'uint2', 'uint4', 'uint8'];
const DEEP = [...WHOLE, 'uint16', 'float32'];
const PLAIN = {
  WhiteIsZero: DEEP,
  BlackIsZero: [...DEEP, 'int8'],
  RGB: DEEP,
  CMYK: DEEP,
  Palette: [...WHOLE, 'uint16'],
};

/** For each compression, the colour models and their types of sample. */
const READABLE: Partial<Record<string, Partial<Record<string, string[]>>>> = {
  '': PLAIN,
  LZW: PLAIN,
  Deflate: PLAIN,
  PackBits: PLAIN,
  CCITT: { WhiteIsZero: ['uint1'], BlackIsZero: ['uint1'], Palette: ['uint1'] },
  JPEG: { BlackIsZero: ['uint8'], RGB: ['uint8'], YCbCr: ['uint8'] },
  OJPEG: { BlackIsZero: ['uint8'], RGB: ['uint8'], YCbCr: ['uint8'] },
};

const CHANNELS: Partial<Record<string, number>> = { RGB: 3, YCbCr: 3, CMYK: 4 };

export interface Kind {
  /** Such as `CMYK, uint8, JPEG`. */
  name: string;
  compression: string;
  colourModel: string;
  bits: number;
  isFloat: boolean;
  /** How many of a pixel's samples are for its colour, and how many it has in all. */
  channels: number;
  samples: number;
  /** 2 and 3 mean that whole numbers, and floats, are stored as differences. */
  predictor: number;
}

/** Refuses, by its name, a kind that is not known to come out right. */
export function readableKind(page: Directory): Kind {
  const nameOf = (names: typeof COMPRESSIONS, tag: string, code: number) =>
    names[code] ?? `${tag} ${code}`;
  const [bits = 1, ...otherBits] = page.values('bits');
  const samples = page.value('samples', otherBits.length + 1);
  const compression = nameOf(COMPRESSIONS, 'Compression', page.value('compression', 1));
  const usualModel = samples >= 3 ? 2 : bits === 1 ? 0 : 1;
  const colourModel = nameOf(COLOUR_MODELS, 'Photometric', page.value('colourModel', usualModel));
  const type = `${SAMPLE_FORMATS[page.value('sampleFormat', 1)] ?? 'complex'}${bits}`;
  const channels = CHANNELS[colourModel] ?? 1;
  const predictor = ['LZW', 'Deflate'].includes(compression) ? page.value('predictor', 1) : 1;
  const isFloat = type.startsWith('float');

  const mostSamples = bits === 1 || compression.endsWith('JPEG') ? channels : Infinity;
  const oddities = [
    (samples < channels || samples > mostSamples) && `SamplesPerPixel ${samples}`,
    otherBits.slice(0, samples - 1).some((other) => other !== bits) &&
      `BitsPerSample ${[bits, ...otherBits].join('/')}`,
    samples > 1 && page.value('planes', 1) !== 1 && 'Planar',
    colourModel === 'CMYK' && page.value('inkSet', 1) !== 1 && 'InkSet 2',
    predictor !== 1 && (bits < 8 || predictor > (isFloat ? 3 : 2)) && `Predictor ${predictor}`,
  ].filter(Boolean);
  const name = [colourModel, type, compression, ...oddities].filter(Boolean).join(', ');
  const kind = { name, compression, colourModel, bits, isFloat, channels, samples, predictor };
  if (oddities.length > 0 || !READABLE[compression]?.[colourModel]?.includes(type))
    throw refusal(kind);
  return kind;
}

export function refusal({ name }: Kind): Problem {
  return new Problem('convert/tiff-variant', { kind: name });
}
