import { msg, str } from '@lit/localize';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';

/** What is on the cable, in a few words with no full stop. The first screen shows it too. */
export function verdictHeading({ kind, model }: Verdict): string {
  const name = model && { rd56c, rd56m }[model].name;
  switch (kind) {
    case 'listening':
      return msg('Listening to the cable');
    case 'starting':
      return name ? msg(str`An ${name} is starting`) : msg('A display is starting');
    case 'running':
      return name ? msg(str`An ${name} is running`) : msg('A display is running');
    case 'stuck':
      return name
        ? msg(str`An ${name} does not finish starting`)
        : msg('A display does not finish starting');
    case 'stock':
      return name ? msg(str`An ${name} with stock firmware`) : msg('A display with stock firmware');
    case 'restart-loop':
      return name
        ? msg(str`An ${name} is in a restart loop`)
        : msg('A display is in a restart loop');
    case 'wrong-socket':
      return msg(str`The cable is in the ${rd56c.name}’s wrong socket`);
    case 'boot-loader':
      return msg('The chip is waiting in its boot loader');
    case 'silence':
      return msg('The cable is silent');
    case 'stranger':
      return msg('This does not sound like a display');
  }
}
