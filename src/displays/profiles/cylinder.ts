import { msg } from '@lit/localize';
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
import { tableExports, type Table } from '../tables.ts';

const FULL = 0xffff;

const COLUMNS: NumberOption = {
  kind: 'number',
  key: 'columns',
  get label() {
    return msg('Columns');
  },
  get hint() {
    return msg('In half a turn');
  },
  initial: 100,
  min: 8,
  max: 360,
  step: 1,
};

const LEDS: NumberOption = {
  kind: 'number',
  key: 'leds',
  get label() {
    return msg('LEDs per string');
  },
  initial: 45,
  min: 5,
  max: 144,
  step: 1,
};

const WORD_ORDER: ChoiceOption = {
  kind: 'choice',
  key: 'wordOrder',
  get label() {
    return msg('Word order');
  },
  initial: 'columns-down',
  choices: [
    {
      value: 'columns-down',
      get label() {
        return msg('Columns, top down');
      },
    },
    {
      value: 'columns-up',
      get label() {
        return msg('Columns, bottom up');
      },
    },
    {
      value: 'rows',
      get label() {
        return msg('Rows, left to right');
      },
    },
  ],
};

const COLOUR_ORDER: ChoiceOption = {
  kind: 'choice',
  key: 'colourOrder',
  get label() {
    return msg('Colour order');
  },
  initial: 'RGB',
  choices: ['RGB', 'RBG', 'GRB', 'GBR', 'BRG', 'BGR'].map((value) => ({ value, label: value })),
};

const panel = adjustablePanel((options) => {
  const width = numberOf(COLUMNS, options);
  const height = numberOf(LEDS, options);
  return {
    width,
    height,
    sweep: {
      shape: 'cylinder',
      leds: height,
      steps: 2 * width,
      angleAt: (step) => (step + 0.5) / (2 * width),
      pointAt: (led, step) => [step % width, led],
      pixelAt: (led, step) => led * width + (step % width),
      isLit: () => true,
    },
    mono: false,
    levels: evenLevels(FULL + 1),
    classic: (red, green, blue) => [red * 0x101, green * 0x101, blue * 0x101],
    emit: (red, green, blue) => [red / FULL, green / FULL, blue / FULL],
  };
});

/** Exported source code is in English, whatever the app's language. */
const ORDER_COMMENTS: Record<string, string> = {
  'columns-down': 'Columns, top down, starting at the left.',
  'columns-up': 'Columns, bottom up, starting at the left.',
  rows: 'Rows, left to right, starting at the top.',
};

function imageTable({ width, height, frames }: Picture, options?: OptionValues): Table {
  const order = choiceOf(WORD_ORDER, options);
  const colours = choiceOf(COLOUR_ORDER, options);
  const pixelAt = (index: number) => {
    if (order === 'rows') return index;
    const along = index % height;
    return (
      (order === 'columns-up' ? height - 1 - along : along) * width + Math.floor(index / height)
    );
  };
  return {
    comment: [
      'A picture for half a turn of a cylinder display, made by RD Studio.',
      ORDER_COMMENTS[order]!,
      `Three 16-bit words a pixel, in the order ${colours}.`,
    ],
    constants: { IMAGE_WIDTH: width, IMAGE_HEIGHT: height },
    declaration: 'const unsigned int image[]',
    values: Uint16Array.from({ length: width * height * 3 }, (_, word) => {
      const channel = 'RGB'.indexOf(colours[word % 3]!);
      return frames[0]![pixelAt(Math.floor(word / 3)) * 3 + channel]!;
    }),
  };
}

export const cylinder: DisplayProfile = {
  id: 'cylinder',
  get name() {
    return msg('Cylinder');
  },
  get description() {
    return msg('Upright strings of RGB LEDs that sweep a cylinder');
  },
  rank: 4,
  options: [COLUMNS, LEDS, WORD_ORDER, COLOUR_ORDER],
  panel,
  exports: tableExports('.c', imageTable),
  formats: [],
};
