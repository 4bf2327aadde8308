// RdLink's own C++ as a program on this computer: the real core and bindings, on the modelled
// Arduino cores in host/. Standard input and output are its serial port, and a folder is its card.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { compile, filesIn, SANITIZERS, SOURCE } from './compile.js';
import { asArguments, DEFAULTS } from './host-options.js';
import { unpackRelease } from './releases/unpack.js';

const HOST = fileURLToPath(new URL('host', import.meta.url));

const CORES = {
  'esp32-usbcdc': ['esp32', '-DARDUINO_ARCH_ESP32', '-DARDUINO_USB_MODE=0'],
  'esp32-hwcdc': ['esp32', '-DARDUINO_ARCH_ESP32', '-DARDUINO_USB_MODE=1'],
  pico: ['pico', '-DARDUINO_ARCH_RP2040'],
  'pico-old': ['pico', '-DARDUINO_ARCH_RP2040', '-DOLD_PICO_CORE'],
};
/** `pico-old` is arduino-pico 4.1.1. It differs from `pico` only in Wi-Fi and in listing. */
export const ALL_BINDINGS = Object.keys(CORES);
export const BINDINGS = ALL_BINDINGS.filter((binding) => binding !== 'pico-old');

/** The real library that each core has for cryptography. */
const CRYPTO_LIBRARY = { esp32: '-lmbedcrypto', pico: '-lbearssl' };

/** The program's exit codes, besides 0 at the end of its input. Any other end is a fault. */
export const POWER_CUT = 70;
export const RESTARTED = 71;

export function coreFlags(binding, source = SOURCE) {
  const [core, ...defines] = CORES[binding];
  return [`-I${join(HOST, core)}`, `-I${source}`, ...defines, '-Dsettimeofday=setModelledClock'];
}

/** What a program needs to call a binding's `chipCrypto` without the rest of its core. */
export function cryptoOf(binding) {
  const [core] = CORES[binding];
  return {
    sources: [join(SOURCE, core, `${core}_secrets.cpp`)],
    flags: [...coreFlags(binding), CRYPTO_LIBRARY[core]],
  };
}

/** Takes seconds the first time, so call it in a `before` hook. Gives the program's path. */
export function buildHostDisplay(binding = DEFAULTS.binding, sanitised = true, release = '') {
  const source = release ? join(unpackRelease(release), 'firmware/RdLink/src') : SOURCE;
  const program = [
    `${CORES[binding][0]}/core.cpp`,
    ...readdirSync(HOST).filter((name) => name.endsWith('.cpp')),
  ];
  const checks = sanitised ? ['-gline-tables-only', ...SANITIZERS] : ['-O2'];
  const lacks = release === '1.0.0' ? ['-DWITHOUT_PLAYER'] : [];
  return compile(
    [binding, release, sanitised ? '' : 'optimised'].filter(Boolean).join('-'),
    [...filesIn(source), ...program.map((file) => join(HOST, file))],
    [
      ...coreFlags(binding, source),
      ...(release ? lacks : checks),
      CRYPTO_LIBRARY[CORES[binding][0]],
    ],
  );
}

/** The display may be writing the file just now. */
function readSteadily(file) {
  const read = () => (existsSync(file) ? readFileSync(file) : Buffer.of());
  for (let bytes = read(), again; ; bytes = again) {
    again = read();
    if (again.equals(bytes)) return bytes;
  }
}

function watchGlobals(globalsFile) {
  /** The sketch's state as of its latest output or pass. See `globalsAsJson` in host/main.cpp. */
  const globals = () => JSON.parse(String(readSteadily(globalsFile)).split('\n')[0] || '{}');

  async function waitForGlobals(isWanted, timeout = 30_000) {
    for (const end = Date.now() + timeout; Date.now() < end; await sleep(5)) {
      const state = globals();
      if (isWanted(state)) return state;
    }
    throw new Error(`The display never met ${isWanted}: ${JSON.stringify(globals())}`);
  }

  return { globals, waitForGlobals };
}

/**
 * Runs a display as a child process, with the options in host-options.js. `input` and `output` are
 * Node streams, and `exited` gives its exit code. `stop` pulls the plug, and throws where a
 * sanitizer or a core's rule had objected.
 */
export async function startHostDisplay(options = {}) {
  const { binding, sanitised, release, ...settings } = { ...DEFAULTS, ...options };
  const program = await buildHostDisplay(binding, sanitised, release);
  const globalsFile = join(tmpdir(), `rdlink-${randomUUID()}.json`);
  const { globals, waitForGlobals } = watchGlobals(globalsFile);
  const frameFile = `${globalsFile}.frame`;
  const ownFlashFile = `${globalsFile}.flash`;
  const files = { globalsFile, frameFile, flashFile: settings.flashFile || ownFlashFile };
  const child = spawn(program, asArguments({ ...settings, ...files, takesOrders: true }), {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const orders = child.stdio[3].on('error', () => {});
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  // Writing to a display that has lost its power is no fault.
  child.stdin.on('error', () => {});
  const exited = Promise.all([once(child, 'exit'), once(child.stderr, 'close')]).then(
    ([[code]]) => code,
  );

  async function stop() {
    child.kill('SIGKILL');
    await exited;
    for (const file of [globalsFile, frameFile, ownFlashFile]) await rm(file, { force: true });
    if (complaints) throw new Error(complaints);
  }

  /** Await each one. They are carried out between passes of loop(), and give the globals. */
  async function order(changes) {
    for (const line of asArguments(changes)) {
      orders.write(`${line}\n`);
      const hasEnded = await Promise.race([once(orders, 'data'), exited]).then(
        (result) => !Array.isArray(result),
      );
      if (hasEnded) throw new Error(`The display has ended. ${complaints}`);
    }
    return globals();
  }

  return {
    input: child.stdin,
    output: child.stdout,
    exited,
    globals,
    waitForGlobals,
    stop,
    /** The 18,150 bytes that RdLink last gave to the LEDs. */
    frame: () => new Uint8Array(readSteadily(frameFile)),
    /** Changes options while it runs. A new `date` sets its clock, as a time server would. */
    change: order,
    /** Runs loop() for this long on its own clock. */
    run: (runMs) => order({ runMs }),
    /** Moves both of its clocks on, without running loop(). */
    skip: (skipMs) => order({ skipMs }),
    /** A hard fault on the Pico, and a panic on the ESP32. */
    crash: () => order({ crash: true }),
  };
}
