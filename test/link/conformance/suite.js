import { HOME, NETWORKS } from '../../../src/demo/demo-wifi.ts';
import { cardContract } from '../../card/card-contract.js';
import { connectionOf } from '../support/cable.js';
import { Wire } from '../support/wire.js';
import { controlConformance } from './control.js';
import { sessionConformance } from './sessions.js';
import { transferConformance } from './transfers.js';

/** The demo's networks, less the one that it never finds. */
export const networks = NETWORKS.slice(0, -1).map(({ name, signal, secured }) => ({
  name,
  signal,
  password: secured ? HOME.password : '',
}));

/** What every display must do, on either wire. `start` gives the far end of a `Wire`. */
export function conformance(name, start, { hasCable = true } = {}) {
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
      controlConformance(bench, hasCable);
      transferConformance(bench);
    });

    sessionConformance(bench);
  });
}
