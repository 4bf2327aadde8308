import { msg, str } from '@lit/localize';
import { formatNumber } from '../format.ts';
import type { Wording } from '../wording.ts';

export const DISPLAYS_PROBLEMS: Wording<'displays'> = {
  'displays/rd40-size': ({ expected, actual }) => ({
    message: msg(
      str`An .rd40 file has ${formatNumber(expected)} bytes, but this one has ${formatNumber(actual)}.`,
    ),
    advice: msg('Convert the picture again from its original.'),
  }),
};
