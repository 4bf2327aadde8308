import { expect } from '../../support/expect.js';
import { ALL_BINDINGS } from '../host-display.js';
import { useWorkbench } from '../workbench.js';
import { CASES, hangUp, LONG_CASES, MINUTE } from './cases.js';
import { liveAMonth } from './month.js';

const SEED = Number(process.env.SEED ?? 1);

const fails = (checking) =>
  checking.then(
    () => false,
    (error) => {
      if (error.name !== 'AssertionError') throw error;
      return true;
    },
  );

describe('A display on a wall', function () {
  this.timeout(600_000);
  const bench = useWorkbench();

  for (const binding of ALL_BINDINGS) {
    it(`gets over a month of troubles on ${binding}`, async () => {
      const recoveries = await liveAMonth(bench, { binding, sanitised: false }, SEED);
      const longest = Math.max(...recoveries) / MINUTE;
      console.log(`      ${recoveries.length} troubles, over within ${longest} minutes`);
    });

    for (const [name, check] of Object.entries(LONG_CASES)) {
      it(`${name} on ${binding}`, () =>
        check((options) => hangUp(bench, binding, { ...options, sanitised: false })));
    }
  }
});

const restartsWith = (...reasons) =>
  reasons.map((reason) => `returns after a router’s restart, given reason ${reason}`);
const EVERYWHERE = [
  'opens its access point when its network stays away',
  'takes up a password that was corrected on its own page, without the long wait',
];
const ON_A_PICO = [
  ...EVERYWHERE,
  ...restartsWith(200, 8, 202),
  'does not call a password wrong after one failed authentication',
  'joins a router that fails the first authentication each time',
  'gets the time where the internet comes after Wi-Fi',
];
// These hold the models to what the cores' real libraries do with it.
const FAULTS = {
  'esp32-usbcdc': [
    ...EVERYWHERE,
    ...restartsWith(8, 202),
    'finds its network by a slow scan',
    'gives a host the results of a slow scan',
    'is never on a network with its access point open',
  ],
  pico: ON_A_PICO,
  'pico-old': ON_A_PICO,
};

for (const [binding, faults] of Object.entries(FAULTS)) {
  describe(`RdLink 1.1.0 on ${binding}`, function () {
    this.timeout(600_000);
    const bench = useWorkbench({ release: '1.1.0' });

    it('does not last a month', async () => {
      expect(await fails(liveAMonth(bench, { binding }, SEED))).to.equal(true);
    });

    it('has the faults that it has on the real core', async () => {
      const failed = [];
      for (const [name, check] of Object.entries(CASES)) {
        if (await fails(check((options) => hangUp(bench, binding, options)))) failed.push(name);
      }
      expect(failed).to.have.members(faults);
    });
  });
}
