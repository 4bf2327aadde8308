import { msg, str } from '@lit/localize';
import type { Connection } from '../../connection/connection.ts';
import type { Selection } from '../../displays/modes.ts';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { stepsToShow, stepsToStart, type ClosingStep } from '../../setup/closing-steps.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** As the stock web page names the modes, in English only. */
const STOCK_MODE_NAMES: Record<Selection, string> = {
  image: 'Image',
  logo: 'Logo',
  clockFace: 'Analog',
};

/** `selection` is the picture that the owner wants to see, if any. */
export function wordClosingStep(step: ClosingStep, selection?: Selection): string {
  switch (step) {
    case 'unpack-zip':
      return msg('Choose “Download zip for the card”, and copy its files to the card.');
    case 'return-card':
      return msg('Eject the card, put it back, and start the display.');
    case 'disconnect':
      return msg('Press “Disconnect”.');
    case 'unplug':
      return unplugRule();
    case 'join-access-point':
      return msg(str`If the disc shows the network “${rd56c.name}”, join that.`);
    case 'save-network':
      return msg('Save a Wi-Fi network first: with stock firmware, this display needs one.');
    case 'open-page':
      return msg('In a browser, open the address that the disc shows.');
    case 'choose-mode':
      return selection
        ? msg(
            str`Choose “${STOCK_MODE_NAMES[selection]}” there. Stock firmware needs that again after each power-up.`,
          )
        : msg('Choose a mode there. Stock firmware needs that again after each power-up.');
  }
}

/** The closing steps in a line, to follow a send or a save. */
export function describeStepsLeft(connection: Connection, selection?: Selection): string {
  const steps = selection ? stepsToShow(connection) : stepsToStart(connection);
  if (steps.length === 0) return '';
  const sentences = steps.map((step) => wordClosingStep(step, selection));
  return [msg('When you are done:'), ...sentences].join(' ');
}
