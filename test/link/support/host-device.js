import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Emitter } from '../../../src/support/store.ts';
import { startHostDisplay } from '../../firmware/host-display.js';

/**
 * RdLink's own C++ as the far end of a `Wire`, with a new folder as its card.
 * `files` are on the card before it starts. The other settings are those of host-options.js.
 */
export async function startHostDevice({ files = {}, ...settings } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rd-card-'));
  const flashFile = `${folder}.flash`;
  const output = new Emitter();
  let display;

  const device = {
    folder,
    output,
    write: (bytes) => void display.input.write(bytes),
    putFile(path, bytes) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    },
    globals: () => display.globals(),
    change: (changes) => display.change(changes),
    /** Cuts the power, and starts again with the same card. */
    async powerCycle(changes = {}) {
      await display?.stop();
      display = await startHostDisplay({
        card: folder,
        flashFile,
        loopMs: 3,
        ...settings,
        ...changes,
      });
      device.display = display;
      display.output.on('data', (bytes) => output.emit(new Uint8Array(bytes)));
      device.exited = display.exited;
    },
    async stop() {
      await display.stop();
      rmSync(folder, { recursive: true });
      rmSync(flashFile, { force: true });
    },
  };
  for (const [path, bytes] of Object.entries(files)) device.putFile(path, bytes);
  await device.powerCycle();
  return device;
}
