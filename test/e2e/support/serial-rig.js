import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram } from '../../../scripts/find-program.ts';
import { eventually } from '../../support/expect.js';
import { appOrigin } from './app.js';

export const ESP32_USB_JTAG = { vendorId: 0x303a, productId: 0x1001 };
export const ESP32_TINY_USB = { vendorId: 0x303a, productId: 0x80d3 };
export const PICO = { vendorId: 0x2e8a, productId: 0x000a };

const DEVICE_PATH = '/devices/display/tty/ttyACM0';
const SERIAL_NUMBER = 'TEST0001';

/** Call as `needsSerialRig(this)` from a `before` hook. The rig imitates Linux's udev. */
export function needsSerialRig(test) {
  if (process.platform === 'linux') return;
  console.warn('Skipped: the Web Serial rig runs on Linux only.');
  test.skip();
}

/**
 * A USB socket that Chromium's own `navigator.serial` sees, in place of the machine's ports.
 *
 *     const rig = await SerialRig.create();
 *     await rig.plug(device, PICO); // any Node duplex stream
 *     const { page } = await openApp({ launch: rig.launch });
 *     …
 *     await closeApps();
 *     await rig.close();
 *
 * The port is a pseudo-terminal, so `setSignals` rejects, and what the device sends before the
 * browser opens the port may wait there for it.
 */
export class SerialRig {
  #folder = fs.mkdtempSync(join(tmpdir(), 'rd-rig-'));
  #bed = join(this.#folder, 'bed');
  #plugged;
  #events = 0;

  /** For `openApp`. One rig serves one browser at a time. */
  launch = {
    profile: join(this.#folder, 'profile'),
    env: { LD_PRELOAD: 'libumockdev-preload.so.0', UMOCKDEV_DIR: this.#bed },
  };

  /** `permitted` are the USB ids that the app at `origin` may open without the chooser. */
  static async create({ permitted = [ESP32_USB_JTAG, ESP32_TINY_USB, PICO], origin } = {}) {
    if (!findProgram('socat') || !findProgram('umockdev-run')) {
      throw new Error('The Web Serial rig needs the packages socat and umockdev.');
    }
    const rig = new SerialRig();
    for (const path of ['sys/bus', 'sys/class/tty']) {
      fs.mkdirSync(join(rig.#bed, path), { recursive: true });
    }
    permit(rig.launch.profile, origin ?? (await appOrigin()), permitted);
    return rig;
  }

  /** Plugs a device in, before or while the browser runs. */
  async plug(device, usb = ESP32_USB_JTAG) {
    const link = join(this.#folder, 'tty');
    fs.rmSync(link, { force: true });
    const socat = spawn('socat', [`PTY,link=${link},raw,echo=0,ignoreeof`, 'STDIO'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    socat.stdin.on('error', () => {});
    device.pipe(socat.stdin, { end: false });
    socat.stdout.pipe(device, { end: false });
    this.#plugged = { device, socat, exited: once(socat, 'exit') };
    const terminal = await eventually(() => fs.readlinkSync(link));
    this.#plugged.properties = udevProperties(terminal, usb);
    this.#addToSysfs();
    this.#announce('add');
  }

  /** Pulls the cable. The device's stream stays open, and may be plugged in again. */
  async unplug() {
    if (!this.#plugged) return;
    const { device, socat, exited } = this.#plugged;
    device.unpipe(socat.stdin);
    socat.stdout.unpipe(device);
    this.#announce('remove');
    this.#plugged = undefined;
    fs.rmSync(join(this.#bed, 'sys/class/tty/ttyACM0'));
    fs.rmSync(join(this.#bed, 'sys/devices'), { recursive: true });
    socat.kill('SIGKILL');
    await exited;
  }

  /** Close the browser first. */
  async close() {
    await this.unplug();
    fs.rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }

  #addToSysfs() {
    const folder = join(this.#bed, 'sys', DEVICE_PATH);
    fs.mkdirSync(folder, { recursive: true });
    fs.symlinkSync('../../../../class/tty', join(folder, 'subsystem'));
    fs.writeFileSync(join(folder, 'uevent'), `${this.#plugged.properties.join('\n')}\n`);
    fs.symlinkSync(`../..${DEVICE_PATH}`, join(this.#bed, 'sys/class/tty/ttyACM0'));
  }

  /** umockdev turns each of the browser's udev monitors into a socket in the test bed. */
  #announce(action) {
    const input = udevMessage([
      `ACTION=${action}`,
      `DEVPATH=${DEVICE_PATH}`,
      `SEQNUM=${++this.#events}`,
      ...this.#plugged.properties,
    ]);
    for (const name of fs.readdirSync(this.#bed).filter((each) => /^event\d+$/.test(each))) {
      try {
        const monitor = `UNIX-SENDTO:${join(this.#bed, name)}`;
        execFileSync('socat', ['-u', 'STDIN', monitor], { input, stdio: 'pipe' });
      } catch {
        // That monitor has closed since.
      }
    }
  }
}

function permit(profile, origin, ids) {
  const objects = ids.map(({ vendorId, productId }) => ({
    name: 'Display',
    vendor_id: vendorId,
    product_id: productId,
    serial_number: SERIAL_NUMBER,
  }));
  const grants = { [`${origin},*`]: { setting: { 'chosen-objects': objects } } };
  const preferences = { content_settings: { exceptions: { serial_chooser_data: grants } } };
  const path = join(profile, 'Default/Preferences');
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, JSON.stringify({ profile: preferences }));
}

function udevProperties(terminal, { vendorId, productId }) {
  const hex = (id) => id.toString(16).padStart(4, '0');
  return [
    `DEVNAME=${terminal}`,
    'SUBSYSTEM=tty',
    // Chromium lists only the numbers of a serial driver, and these are the built-in one's.
    'MAJOR=4',
    'MINOR=64',
    `ID_VENDOR_ID=${hex(vendorId)}`,
    `ID_MODEL_ID=${hex(productId)}`,
    'ID_MODEL_ENC=Display',
    `ID_SERIAL_SHORT=${SERIAL_NUMBER}`,
  ];
}

/** An event as udev sends it to libudev: a header, then properties that each end in NUL. */
function udevMessage(properties) {
  const body = Buffer.from(`${properties.join('\0')}\0`);
  const header = Buffer.alloc(40);
  header.write('libudev');
  header.writeUInt32BE(0xfeedcafe, 8);
  header.writeUInt32LE(header.length, 12);
  header.writeUInt32LE(header.length, 16);
  header.writeUInt32LE(body.length, 20);
  return Buffer.concat([header, body]);
}
