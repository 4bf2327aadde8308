// RdLink's own C++ as a program on this computer: the real core and bindings, on the modelled
// Arduino cores in host/. Standard input and output are its serial port, and a folder is its card.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { compile, filesIn, SANITIZERS, SOURCE } from './compile.js';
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

/** The program's exit codes, besides 0 at the end of its input. Any other end is a fault. */
export const POWER_CUT = 70;
export const RESTARTED = 71;

const DEFAULTS = {
  binding: 'esp32-usbcdc',
  /** With AddressSanitizer and UndefinedBehaviorSanitizer, or else optimised. */
  sanitised: true,
  /** The version of a released RdLink, to run in place of the present one. */
  release: '',
  /** The folder that is the card. Without one, there is no card. */
  card: '',
  /** The card stops answering, but stays mounted. A file without write permission is read-only. */
  cardPulled: false,
  /** In bytes. With 0 the card reports 128 MiB and never fills up. */
  capacity: 0,
  /** In bytes a second, for data and for the sectors that searches and changes touch. */
  cardSpeed: 0,
  /** These count changes to the card from 1, as `cardSteps` does: power fails before or amid it, */
  cutAtStep: 0,
  /** the card reports a failure, */
  failAtStep: 0,
  /** or a write silently stores a wrong bit. */
  corruptAtStep: 0,
  /** How long the sketch takes for a pass of loop(), to start, and to scan or join. */
  loopMs: 110,
  startMs: 0,
  radioMs: 50,
  /** Time passes only in `run` and `skip`, and while it serves requests. Waits take no real time. */
  steppedClock: false,
  /** What `time()` gives at the start, in seconds since 1970. */
  date: 0,
  /**
   * Each is `{ name, password = '', signal = -60, hidden = false }`, with text or bytes. Joining one
   * gives 192.168.1.56.
   */
  networks: [],
  /** How often a router refuses the ESP32 at each join, before it looks at the password. */
  spuriousRefusals: 0,
  /** How many phones are on the display's access point. */
  visitors: 0,
  /** The sketch calls `begin` with five arguments. */
  player: false,
  /** What a weather request gives. With 'none' it fails. */
  temperature: '',
  /** The sketch prints no log. */
  quiet: false,
  /** Another task prints "[task]\n" between writes, in mid-frame too. */
  otherTaskPrints: false,
  /** What the display's own web page sets after the start. */
  webMode: '',
  webBrightness: '',
  /** A restart ends the program, as a port vanishes, instead of starting it afresh. */
  exitOnRestart: false,
  serialNumber: 0x56c0ffee,
};

export function coreFlags(binding, source = SOURCE) {
  const [core, ...defines] = CORES[binding];
  return [`-I${join(HOST, core)}`, `-I${source}`, ...defines, '-Dsettimeofday=setModelledClock'];
}

/** Takes seconds the first time, so call it in a `before` hook. Gives the program's path. */
export function buildHostDisplay(binding = DEFAULTS.binding, sanitised = true, release = '') {
  const source = release ? join(unpackRelease(release), 'firmware/RdLink/src') : SOURCE;
  const program = [
    `${CORES[binding][0]}/core.cpp`,
    ...readdirSync(HOST).filter((name) => name.endsWith('.cpp')),
  ];
  const checks = sanitised ? ['-gline-tables-only', ...SANITIZERS] : ['-O2'];
  return compile(
    [binding, release, sanitised ? '' : 'optimised'].filter(Boolean).join('-'),
    [...filesIn(source), ...program.map((file) => join(HOST, file))],
    [...coreFlags(binding, source), ...(release ? ['-DWITHOUT_PLAYER'] : checks)],
  );
}

/** Each is `name=value`. See `networks` in host/model/air.h for theirs. */
function asArguments(options) {
  const hex = (text) => `x${Buffer.from(text).toString('hex')}`;
  const describe = ({ name, password = '', signal = -60, hidden = false }) =>
    [hex(name), hex(password), signal, Number(hidden)].join(' ');
  return Object.entries(options).map(
    ([name, value]) => `${name}=${name === 'networks' ? value.map(describe).join(' ') : value}`,
  );
}

/**
 * Readies a display, with the options in DEFAULTS, for something else to run.
 * `command` is a path that needs no arguments, as for socat's `EXEC:`.
 */
export async function prepareHostDisplay(options = {}) {
  const { binding, sanitised, release, ...settings } = { ...DEFAULTS, ...options };
  const program = await buildHostDisplay(binding, sanitised, release);
  const scratch = await mkdtemp(join(tmpdir(), 'rdlink-'));
  const [command, globalsFile] = [join(scratch, 'display'), join(scratch, 'globals.json')];
  const words = [program, ...asArguments({ ...settings, globalsFile })];
  const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  await writeFile(command, `#!/bin/sh\nexec ${quoted.join(' ')}\n`, { mode: 0o755 });

  /** The sketch's state as of its latest output or pass. See `globalsAsJson` in host/main.cpp. */
  const globals = () => (existsSync(globalsFile) ? JSON.parse(readFileSync(globalsFile)) : {});

  async function waitForGlobals(isWanted, timeout = 30_000) {
    for (const end = Date.now() + timeout; Date.now() < end; await sleep(5)) {
      const state = globals();
      if (isWanted(state)) return state;
    }
    throw new Error(`The display never met ${isWanted}: ${JSON.stringify(globals())}`);
  }

  const dispose = () => rm(scratch, { recursive: true, force: true });
  return { command, globals, waitForGlobals, dispose };
}

/**
 * Runs a display as a child process. `input` and `output` are Node streams, and `exited` gives its
 * exit code. `stop` pulls the plug, and throws where a sanitizer or a core's rule had objected.
 */
export async function startHostDisplay(options = {}) {
  const { command, globals, waitForGlobals, dispose } = await prepareHostDisplay({
    ...options,
    takesOrders: true,
  });
  const child = spawn(command, { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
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
    await dispose();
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
