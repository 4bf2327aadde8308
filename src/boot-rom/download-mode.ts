import type { ChooseOptions } from '../link/ports/port-finder.ts';
import type { SerialLine, serialPorts } from '../link/ports/serial-ports.ts';
import { sleep, withTimeout } from '../support/time.ts';
import { isUsbSerialJtag, UsbVendor } from '../support/usb-ids.ts';
import { BootRomError, hex } from './boot-rom-error.ts';
import type { BootRomReport } from './report.ts';
import { ALLOW_NORMAL_START, resetByWatchdog } from './rom/chip.ts';
import { RomLoader } from './rom/rom-loader.ts';
import { DESELECT } from './spi/registers.ts';

/** An open port, and the way to the boot ROM that may be behind it. */
export interface RomPort {
  line: SerialLine;
  rom: RomLoader;
}

/** What the owner must do when the display does not get there by itself. */
export type Help = 'choose-port' | 'press-buttons';

export interface EnterOptions extends ChooseOptions {
  signal: AbortSignal;
  report: BootRomReport;
  /** The search goes on meanwhile. */
  onNeedsHelp: (help: Help) => void;
}

/** Levels of DTR and RTS, one after the other. */
type Sequence = readonly `${0 | 1}${0 | 1}`[];
/** The chip's own USB port wires these to its boot pin and its reset. */
const USB_JTAG_TO_BOOT_ROM: Sequence = ['00', '10', '11', '01', '00'];
const USB_JTAG_RESET: Sequence = ['00', '01', '01', '00'];
/** Arduino's TinyUSB port watches for exactly this, and comes back as the chip's own port. */
const TINY_USB_TO_BOOT_ROM: Sequence = ['11', '01', '11', '10', '00'];

const SIGNAL_HOLD_MS = 100;
const SIGNAL_TIMEOUT_MS = 2000;
const RESET_MS = 500;
const AUTOMATIC_ENTRY_MS = 4000;
const PATIENCE_MS = 5 * 60_000;

/** Opens the display's port, restarts it into its boot ROM, and follows the port there. */
export async function enterDownloadMode(
  ports: ReturnType<typeof serialPorts>,
  { choose, signal, report, onNeedsHelp }: EnterOptions,
): Promise<RomPort> {
  let port = attach(await ports.open({ choose }), report);
  const giveUp = AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]);
  let helpTimer: ReturnType<typeof setTimeout> | undefined;
  try {
    if (port.line.usb.vendorId !== UsbVendor.espressif) throw new BootRomError('wrong-socket');
    if (await answers(port)) return port;
    signal.throwIfAborted();
    const isUsbJtag = isUsbSerialJtag(port.line.usb);
    const sent = await play(port.line, isUsbJtag ? USB_JTAG_TO_BOOT_ROM : TINY_USB_TO_BOOT_ROM);
    report.note(`Automatic restart: ${sent ? 'requested' : 'the control lines failed'}`);
    helpTimer = setTimeout(
      () => onNeedsHelp(port.rom.gone.value ? 'choose-port' : 'press-buttons'),
      sent ? AUTOMATIC_ENTRY_MS : 0,
    );
    while (!(await port.rom.sync())) {
      await sleep(SIGNAL_HOLD_MS, giveUp);
      if (!port.rom.gone.value) continue;
      await port.line.close();
      port = attach(await ports.reopen(giveUp), report);
    }
    return port;
  } catch (error) {
    await port.line.close();
    throw giveUp.aborted && !signal.aborted ? new BootRomError('no-answer') : error;
  } finally {
    clearTimeout(helpTimer);
  }
}

/** Restarts an ESP32-S3 into its firmware and closes the port. Resolves to whether it left. */
export function leaveDownloadMode(port: RomPort): Promise<boolean> {
  return restart(port).finally(() => port.line.close());
}

async function restart(port: RomPort): Promise<boolean> {
  const hasLeft = async () => {
    await sleep(RESET_MS);
    return !(await answers(port));
  };
  try {
    await port.rom.runUntilAnswered([DESELECT, ALLOW_NORMAL_START]);
  } catch {
    // The cable is probably out. The chip has its own supply, so it stays in its boot ROM.
    return false;
  }
  await resetByWatchdog(port.rom);
  if (await hasLeft()) return true;
  return (await play(port.line, USB_JTAG_RESET)) && hasLeft();
}

function attach(line: SerialLine, report: BootRomReport): RomPort {
  const { vendorId = 0, productId = 0 } = line.usb;
  report.note(`Port: vendor ${hex(vendorId)}, product ${hex(productId)}`);
  return { line, rom: new RomLoader(line) };
}

/** The ROM may take its first request only to find out which port is in use. */
async function answers({ rom }: RomPort): Promise<boolean> {
  return (await rom.sync()) || (await rom.sync()) || rom.sync();
}

/** Resolves to whether the port has control lines. One that restarts may vanish on the way. */
async function play(line: SerialLine, sequence: Sequence): Promise<boolean> {
  const set = (signals: SerialOutputSignals) =>
    withTimeout(line.setSignals(signals), SIGNAL_TIMEOUT_MS);
  for (const [index, [dtr, rts]] of sequence.entries()) {
    try {
      // Windows passes a change of RTS on only together with one of DTR.
      await set({ requestToSend: rts === '1' });
      await set({ dataTerminalReady: dtr === '1' });
    } catch {
      return index > 0;
    }
    await sleep(SIGNAL_HOLD_MS);
  }
  return true;
}
