import { msg, str } from '@lit/localize';
import { downloadLabel } from '../download-label.ts';
import { encodeBmp } from '../bmp.ts';
import { evenLevels } from '../levels.ts';
import {
  choiceOf,
  numberOf,
  type ChoiceOption,
  type NumberOption,
  type OptionValues,
} from '../options.ts';
import { adjustablePanel } from '../panel.ts';
import type { Picture } from '../picture.ts';
import type { DisplayProfile } from '../profile.ts';
import type { Sweep } from '../sweep.ts';
import { tableExports, type Table } from '../tables.ts';

const LEDS: NumberOption = {
  kind: 'number',
  key: 'leds',
  get label() {
    return msg('LEDs per arm');
  },
  initial: 32,
  min: 4,
  max: 128,
  step: 1,
};

const ARMS: NumberOption = {
  kind: 'number',
  key: 'arms',
  get label() {
    return msg('Arms');
  },
  initial: 2,
  min: 1,
  max: 8,
  step: 1,
};

const ANGLES: NumberOption = {
  kind: 'number',
  key: 'angles',
  get label() {
    return msg('Angles');
  },
  get hint() {
    return msg('Even, 16 to 720');
  },
  initial: 180,
  min: 16,
  max: 720,
  step: 2,
};

const DIRECTION: ChoiceOption = {
  kind: 'choice',
  key: 'direction',
  get label() {
    return msg('Turns', { desc: 'The way in which a rotor turns' });
  },
  initial: 'anticlockwise',
  choices: [
    {
      value: 'anticlockwise',
      get label() {
        return msg('Anticlockwise');
      },
    },
    {
      value: 'clockwise',
      get label() {
        return msg('Clockwise');
      },
    },
  ],
};

const BITS: ChoiceOption = {
  kind: 'choice',
  key: 'bits',
  get label() {
    return msg('Bits per channel');
  },
  initial: '2',
  choices: [
    { value: '2', label: '2' },
    { value: '8', label: '8' },
  ],
};

const ROWS: ChoiceOption = {
  kind: 'choice',
  key: 'rows',
  get label() {
    return msg('LED rows');
  },
  get hint() {
    return msg('A strip is two opposite arms');
  },
  initial: 'arm',
  choices: [
    {
      value: 'arm',
      get label() {
        return msg('Per arm');
      },
    },
    {
      value: 'strip',
      get label() {
        return msg('Joined per strip');
      },
    },
  ],
};

/** As C rounds: halves go away from zero. */
const round = (value: number) => Math.sign(value) * Math.round(Math.abs(value));

/** Angle 0 is at 3 o'clock. The first LED is on the hub, below and left of the picture's middle. */
function sweepOf(options: OptionValues): Sweep {
  const leds = numberOf(LEDS, options);
  const steps = numberOf(ANGLES, options);
  const sense = choiceOf(DIRECTION, options) === 'clockwise' ? -1 : 1;
  const across = (led: number, step: number) => led * Math.cos((2 * Math.PI * step) / steps);
  const up = (led: number, step: number) => sense * led * Math.sin((2 * Math.PI * step) / steps);
  return {
    shape: 'disc',
    leds,
    steps,
    arms: numberOf(ARMS, options),
    angleAt: (step) => 0.25 - (sense * step) / steps,
    pointAt: (led, step) => [leds - 1 + across(led, step), leds - up(led, step)],
    pixelAt: (led, step) =>
      (leds - round(up(led, step))) * 2 * leds + leds - 1 + round(across(led, step)),
    isLit: () => true,
  };
}

const panel = adjustablePanel((options) => {
  const sweep = sweepOf(options);
  const bits = Number(choiceOf(BITS, options));
  const levels = evenLevels(2 ** bits, 255);
  const cut = (value: number) => levels.stored(value >> (8 - bits));
  return {
    width: 2 * sweep.leds,
    height: 2 * sweep.leds,
    sweep,
    mono: false,
    levels,
    classic: (red, green, blue) => [cut(red), cut(green), cut(blue)],
    emit: (red, green, blue) => [cut(red) / 255, cut(green) / 255, cut(blue) / 255],
  };
});

/** The pixels under an arm at one angle, from the hub outwards. */
function arm(sweep: Sweep, angle: number): number[] {
  return Array.from({ length: sweep.leds }, (_, led) => sweep.pixelAt(led, angle % sweep.steps));
}

function everyAngle({ steps }: Sweep, rowAt: (angle: number) => number[]): number[] {
  return Array.from({ length: steps }, (_, angle) => rowAt(angle)).flat();
}

function mapTable(_picture: Picture, options?: OptionValues): Table {
  const { sweep, width, height } = panel(options);
  const pixels = everyAngle(sweep, (angle) => arm(sweep, angle));
  return {
    comment: [
      'The polar map of a fan display, made by RD Studio.',
      `A row per angle, ${choiceOf(DIRECTION, options)} from 3 o'clock, each from the hub outwards.`,
      'An entry is x * 256 + y, with y counted from the bottom, as a BMP stores its rows.',
    ],
    constants: { FAN_MAP_ANGLES: sweep.steps, FAN_MAP_LEDS: sweep.leds },
    declaration: 'static const uint16_t fan_map[FAN_MAP_ANGLES * FAN_MAP_LEDS]',
    values: Uint16Array.from(
      pixels,
      (pixel) => ((pixel % width) << 8) | (height - 1 - Math.floor(pixel / width)),
    ),
  };
}

function rowsTable({ frames }: Picture, options?: OptionValues): Table {
  const { sweep } = panel(options);
  const joined = choiceOf(ROWS, options) === 'strip';
  const packed = choiceOf(BITS, options) === '2';
  const strip = (angle: number) => [
    ...arm(sweep, angle).reverse(),
    ...arm(sweep, angle + sweep.steps / 2),
  ];
  const bytesOf = (pixel: number) => {
    const [red = 0, green = 0, blue = 0] = frames[0]!.subarray(pixel * 3, pixel * 3 + 3);
    return packed ? [((green >> 6) << 4) | ((red >> 6) << 2) | (blue >> 6)] : [green, red, blue];
  };
  const pixels = everyAngle(sweep, joined ? strip : (angle) => arm(sweep, angle));
  return {
    comment: [
      'LED rows for a fan display, made by RD Studio.',
      `A row per angle, ${choiceOf(DIRECTION, options)} from 3 o'clock.`,
      joined
        ? 'Each runs from the tip to the hub, then out along the opposite arm.'
        : 'Each runs from the hub outwards.',
      'Arm n shows row (angle + n * FAN_ANGLES / FAN_ARMS) % FAN_ANGLES.',
      packed
        ? 'An LED is one byte, 00GGRRBB. Multiply each pair of bits by 85 for the wire.'
        : 'An LED is three bytes: G, R, B.',
    ],
    constants: {
      FAN_ANGLES: sweep.steps,
      FAN_ARMS: numberOf(ARMS, options),
      FAN_ROW_LEDS: pixels.length / sweep.steps,
      FAN_LED_BYTES: packed ? 1 : 3,
    },
    declaration: 'static const uint8_t fan_rows[FAN_ANGLES * FAN_ROW_LEDS * FAN_LED_BYTES]',
    values: Uint8Array.from(pixels.flatMap(bytesOf)),
  };
}

export const fan: DisplayProfile = {
  id: 'fan',
  get name() {
    return msg('Fan');
  },
  get description() {
    return msg('Arms of WS2812B LEDs, or any home-made rotor');
  },
  rank: 5,
  options: [LEDS, ARMS, ANGLES, DIRECTION, BITS, ROWS],
  panel,
  exports: [
    {
      get label() {
        return downloadLabel('.bmp');
      },
      extension: '.bmp',
      encode: encodeBmp,
    },
    ...tableExports('.h', rowsTable, {
      name: 'rows',
      label: (extension) => msg(str`Download rows (${extension})`),
    }),
    ...tableExports('.h', mapTable, {
      name: 'map',
      label: (extension) => msg(str`Download map (${extension})`),
    }),
  ],
  formats: [],
};
