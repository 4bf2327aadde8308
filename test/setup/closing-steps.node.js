import { stepsToShow } from '../../src/setup/closing-steps.ts';
import { expect } from '../support/expect.js';

describe('the closing steps', () => {
  const stock = (way, model) => ({ way, model, can: { setLook: false } });
  const cases = [
    ['a reader', stock('folder'), true, 'return-card open-page choose-mode'],
    ['the boot ROM', stock('boot-rom', 'rd56c'), true, 'disconnect unplug open-page choose-mode'],
    [
      'an RD56c with no network',
      stock('folder', 'rd56c'),
      false,
      'return-card join-access-point open-page choose-mode',
    ],
    [
      'a Pico with no network',
      stock('folder', 'rd56m'),
      false,
      'save-network return-card open-page choose-mode',
    ],
    ['RdLink, which keeps its mode', { way: 'usb', can: { setLook: true } }, false, 'unplug'],
  ];
  for (const [name, connection, hasNetwork, steps] of cases) {
    it(`suit ${name}`, () => {
      expect(stepsToShow(connection, { hasNetwork }).join(' ')).to.equal(steps);
    });
  }
});
