import { HOME, NETWORKS } from '../../src/demo/demo-wifi.ts';
import { cardContract } from '../card/card-contract.js';
import { ALL_BINDINGS, BINDINGS } from '../firmware/host-display.js';
import { controlConformance } from './conformance/control.js';
import { sessionConformance } from './conformance/sessions.js';
import { transferConformance } from './conformance/transfers.js';
import { wifiConformance } from './conformance/wifi.js';
import { connectionOf } from './support/cable.js';
import { startDemoDevice } from './support/demo-device.js';
import { startHostDevice } from './support/host-device.js';
import { Wire } from './support/wire.js';

/** The demo's networks, less the one that it never finds. */
const networks = NETWORKS.slice(0, -1).map(({ name, signal, secured }) => ({
  name,
  signal,
  password: secured ? HOME.password : '',
}));

const DISPLAYS = [
  ['the demo display', () => startDemoDevice()],
  ...BINDINGS.map((binding) => [
    `RdLink on ${binding}`,
    () => startHostDevice({ binding, networks, otherTaskPrints: true }),
  ]),
];

for (const [name, start] of DISPLAYS) {
  describe(`Conformance of ${name}`, () => {
    /** The device, and while a page is open its `cable`, `wire`, `card` and `control`. */
    const bench = {
      async loadPage() {
        await bench.wire?.close();
        bench.wire = new Wire(bench.device);
        bench.cable = bench.wire.openCable({ restartMs: 300 });
        const { card, control, model } = await connectionOf(bench.cable);
        Object.assign(bench, { card, control, model });
      },
    };

    before(async function () {
      // The first run compiles.
      this.timeout(600_000);
      bench.device = await start();
    });

    after(() => bench.device.stop());

    describe('through the app', () => {
      beforeEach(() => bench.loadPage());
      after(() => bench.wire.close());

      cardContract(() => bench.card);
      controlConformance(bench);
      transferConformance(bench);
    });

    sessionConformance(bench);
  });
}

for (const binding of ALL_BINDINGS) {
  describe(`Wi-Fi conformance of RdLink on ${binding}`, () => wifiConformance({ binding }));
}
