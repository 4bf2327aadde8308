import { msg, str } from '@lit/localize';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';

/** What is on the cable, in a few words with no full stop. The first screen shows it too. */
export function verdictHeading({ kind, model }: Verdict): string {
  const { name } = rd56c;
  const byModel = (colour: string, pico: string, unknown: string) =>
    model ? { rd56c: colour, rd56m: pico }[model] : unknown;
  switch (kind) {
    case 'listening':
      return msg('Listening to the cable');
    case 'starting':
      return byModel(
        msg(str`An ${name} is starting`),
        msg('A Pico display is starting'),
        msg('A display is starting'),
      );
    case 'running':
      return byModel(
        msg(str`An ${name} is running`),
        msg('A Pico display is running'),
        msg('A display is running'),
      );
    case 'stuck':
      return byModel(
        msg(str`An ${name} does not finish starting`),
        msg('A Pico display does not finish starting'),
        msg('A display does not finish starting'),
      );
    case 'stock':
      return byModel(
        msg(str`An ${name} with stock firmware`),
        msg('A Pico display with stock firmware'),
        msg('A display with stock firmware'),
      );
    case 'restart-loop':
      return byModel(
        msg(str`An ${name} is in a restart loop`),
        msg('A Pico display is in a restart loop'),
        msg('A display is in a restart loop'),
      );
    case 'wrong-socket':
      return msg(str`The cable is in the ${name}’s wrong socket`);
    case 'boot-loader':
      return msg('The chip is waiting in its boot loader');
    case 'silence':
      return msg('The cable is silent');
    case 'unknown-device':
      return msg('This does not sound like a display');
  }
}
