// Each released RdLink has to be compiled for each core.
import { RELEASES } from '../firmware/releases/unpack.js';
import { CORES } from '../firmware/workbench.js';
import { expect } from '../support/expect.js';
import { checkTogether } from './conformance/releases.js';
import { checkJoin, JOIN_CASES } from './conformance/wifi.js';

for (const release of RELEASES) {
  describe(`Release ${release}`, () => {
    for (const binding of CORES) {
      it(`of RdLink on ${binding} works with the present app`, () =>
        checkTogether({ rdLink: release, binding }));
    }

    it('of the app works with the present RdLink on pico', () =>
      checkTogether({ app: release, binding: 'pico' }));
  });
}

describe('RdLink 1.0.0', () => {
  // These hold the models to what the real cores do with it.
  const FAULTS = {
    'esp32-usbcdc': ['a router that refuses the right password once'],
    pico: Object.keys(JOIN_CASES).filter((name) => !name.startsWith('a joined display')),
    'pico-old': Object.keys(JOIN_CASES),
  };

  for (const [binding, faults] of Object.entries(FAULTS)) {
    it(`fails the Wi-Fi conformance on ${binding}`, async () => {
      const failed = [];
      for (const [name, joinCase] of Object.entries(JOIN_CASES)) {
        await checkJoin({ binding, release: '1.0.0' }, joinCase).catch((error) => {
          if (error.name !== 'AssertionError') throw error;
          failed.push(name);
        });
      }
      expect(failed).to.deep.equal(faults);
    });
  }
});
