import { BINDINGS } from '../../firmware/host-display.js';
import { conformance, networks } from '../conformance/suite.js';
import { startWifiDevice } from '../support/wifi-device.js';

for (const binding of BINDINGS) {
  const start = () => startWifiDevice({ binding, networks });
  conformance(`RdLink on ${binding}, over Wi-Fi`, start, { hasCable: false });
}
