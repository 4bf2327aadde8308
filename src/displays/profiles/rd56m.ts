import { msg } from '@lit/localize';
import type { Levels } from '../levels.ts';
import { RD56_MODES } from '../modes.ts';
import type { Panel } from '../panel.ts';
import type { CardDisplay } from '../profile.ts';
import { DISC_SIDE, rdDisc } from '../rd-disc.ts';
import { RDC_EXPORT, RDC_FORMAT, stockRdcLevels } from '../rdc-files.ts';

/**
 * The firmware turns the sum 3R + 6G + B into one of four greys. We store each grey as the RDC
 * level that is within its range and closest to it in light, so the file suits an RD56c too.
 */
const GREYS = [
  { fromSum: 0, light: 0, stored: 0 },
  { fromSum: 6, light: 1 / 7, stored: 1 },
  { fromSum: 35, light: 2 / 7, stored: 4 },
  { fromSum: 60, light: 1, stored: 7 },
];

const levels: Levels = {
  count: GREYS.length,
  light: (level) => GREYS[level]!.light,
  nearest: (light) =>
    GREYS.findLastIndex(
      (grey, level) => !level || 2 * light >= grey.light + GREYS[level - 1]!.light,
    ),
  stored: (level) => GREYS[level]!.stored,
};

const panel: Panel = {
  width: DISC_SIDE,
  height: DISC_SIDE,
  sweep: rdDisc(56),
  mono: true,
  levels,
  classic: stockRdcLevels,
  emit(red, green, blue) {
    const sum = 3 * red + 6 * green + blue;
    const { light } = GREYS.findLast(({ fromSum }) => sum >= fromSum)!;
    return [light, light, light];
  },
};

export const rd56m: CardDisplay = {
  id: 'rd56m',
  name: 'RD56m (Pico)',
  get description() {
    return msg('The white disc, with a Raspberry Pi Pico W and four greys');
  },
  rank: 2,
  framesPerSecond: 10,
  stockFramesPerSecond: [5, 8],
  options: [],
  panel: () => panel,
  exports: [RDC_EXPORT],
  formats: [RDC_FORMAT],
  card: {
    get label() {
      return msg('Pico display');
    },
    modes: RD56_MODES,
    homePicture: '/rdc/gear.rdc',
    // The published card has its home picture in the RD56c's place, where the firmware never looks.
    telltale: '/html/scripts/rdcImageManager_old.js',
    ignores: {
      get brightness() {
        return msg('The RD56m always shines at full brightness.');
      },
    },
  },
};
