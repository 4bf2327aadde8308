import { Duplex } from 'node:stream';
import { ESP32_TINY_USB, SerialRig } from '../../e2e/support/serial-rig.js';
import { RESTARTED } from '../../firmware/host-display.js';
import { startHostDevice } from './host-device.js';

/**
 * RdLink's own C++ behind Chromium's own Web Serial, with the stock firmware's slow loop and log.
 * As on a board, its port vanishes while it restarts.
 */
export async function plugInDisplay(settings, rigOptions) {
  const device = await startHostDevice({ loopMs: 110, exitOnRestart: true, ...settings });
  const rig = await SerialRig.create(rigOptions);
  let hold;

  const stream = new Duplex({
    read() {},
    write(bytes, _, done) {
      display.bytesReceived += bytes.length;
      if (display.bytesReceived > hold?.limit) hold.reached();
      else device.write(bytes);
      done();
    },
  });
  device.output.subscribe((bytes) => stream.push(bytes));

  const display = {
    device,
    launch: rig.launch,
    bytesReceived: 0,
    restarts: 0,
    unplug: () => rig.unplug(),
    plug: () => rig.plug(stream, ESP32_TINY_USB),
    /** Plugs another host device in, in this one's place. */
    plugOther(other) {
      const write = (bytes, _, done) => done(other.write(bytes));
      const line = new Duplex({ read() {}, write });
      other.output.subscribe((bytes) => line.push(bytes));
      return rig.plug(line, ESP32_TINY_USB);
    },
    /** Freezes a transfer: after this many more bytes, nothing arrives until `release`. */
    holdAfter: (bytes) =>
      new Promise((reached) => (hold = { limit: display.bytesReceived + bytes, reached })),
    release: () => (hold = undefined),
    async close() {
      await rig.close();
      await device.stop();
    },
  };

  async function followRestarts() {
    while ((await device.exited) === RESTARTED) {
      await display.unplug();
      await device.powerCycle();
      display.restarts++;
      await display.plug();
    }
  }

  await display.plug();
  void followRestarts();
  return display;
}
