// npm run virtual-display -- FOLDER
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { NETWORK_PORT } from '../../src/link/protocol/codes.ts';
import { startVirtualDisplay } from './virtual-display.js';

const USAGE = `Usage: npm run virtual-display -- FOLDER [--port NUMBER] [--pico]

Runs RdLink on this computer, with FOLDER as its card, until Ctrl+C.
  --port  is ${NETWORK_PORT} unless given; 0 takes a free one
  --pico  makes it a Pico display, not an RD56c`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string', default: `${NETWORK_PORT}` },
      pico: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help || positionals.length !== 1) throw new Error(USAGE);
  if (!/^\d+$/.test(values.port) || values.port > 0xffff) {
    throw new Error(`“${values.port}” is no port. Give a number from 0 to 65535.`);
  }
  // npm runs scripts in the project's folder.
  const card = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  if (!statSync(card, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`“${card}” is no folder. Make it first; an empty one will do.`);
  }
  return { card, port: Number(values.port), binding: values.pico ? 'pico' : 'esp32-usbcdc' };
}

function explain(error) {
  const lacksTools = error.code === 'ENOENT' || /file not found/.test(error.stderr ?? '');
  if (!lacksTools) return error.message;
  return 'This needs Linux with clang, mbedTLS and BearSSL. `npm run pretest` installs or names them.';
}

try {
  const options = readArguments();
  // The key stays, so a browser needs pairing only once.
  const flash = new URL(`../../build/firmware/virtual-${options.binding}.flash`, import.meta.url);
  console.log('Building RdLink…');
  const display = await startVirtualDisplay({
    ...options,
    sanitised: false,
    flashFile: fileURLToPath(flash),
    serialNumber: options.binding === 'pico' ? 0x56d0ffee : 0x56c0ffee,
  });
  console.log(`The card is ${options.card}. Add this to RD Studio’s address:\n\n${display.link}\n`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => display.input.end());
  await display.exited;
  await display.stop();
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
