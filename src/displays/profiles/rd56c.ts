import { msg } from '@lit/localize';
import { MAX_LEVEL } from '../../rdc/codec.ts';
import { evenLevels } from '../levels.ts';
import { RD56_MODES } from '../modes.ts';
import type { Panel } from '../panel.ts';
import type { CardDisplay } from '../profile.ts';
import { DISC_SIDE, rdDisc } from '../rd-disc.ts';
import { RDC_EXPORT, RDC_FORMAT, stockRdcLevels } from '../rdc-files.ts';

const light = (level: number) => Math.min(1, level / MAX_LEVEL);

const panel: Panel = {
  width: DISC_SIDE,
  height: DISC_SIDE,
  sweep: rdDisc(56),
  mono: false,
  levels: evenLevels(MAX_LEVEL + 1),
  classic: stockRdcLevels,
  emit: (red, green, blue) => [light(red), light(green), light(blue)],
};

export const rd56c: CardDisplay = {
  id: 'rd56c',
  name: 'RD56c',
  get description() {
    return msg('The colour disc, with 56 RGB LEDs');
  },
  rank: 1,
  framesPerSecond: 10,
  options: [],
  panel: () => panel,
  exports: [RDC_EXPORT],
  formats: [RDC_FORMAT],
  card: { label: 'RD56c', modes: RD56_MODES, homePicture: '/images/gear.rdc', ignores: {} },
};
