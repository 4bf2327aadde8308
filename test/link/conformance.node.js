import { ALL_BINDINGS, BINDINGS } from '../firmware/host-display.js';
import { conformance, networks } from './conformance/suite.js';
import { wifiConformance } from './conformance/wifi.js';
import { startDemoDevice } from './support/demo-device.js';
import { startHostDevice } from './support/host-device.js';

conformance('the demo display', () => startDemoDevice());

for (const binding of BINDINGS) {
  conformance(`RdLink on ${binding}`, () =>
    startHostDevice({ binding, networks, otherTaskPrints: true }),
  );
}

for (const binding of ALL_BINDINGS) {
  describe(`Wi-Fi conformance of RdLink on ${binding}`, () => wifiConformance({ binding }));
}
