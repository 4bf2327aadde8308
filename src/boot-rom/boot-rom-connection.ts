import { exactCard } from '../card/exact/exact-card.ts';
import { RDLINK_FOLDER } from '../card/folders.ts';
import { CARD_CAPABILITIES, Connection } from '../connection/connection.ts';
import type { JobOptions } from '../support/job.ts';
import type { ReadableStore } from '../support/store.ts';
import { BootRomError } from './boot-rom-error.ts';
import type { Check } from './check.ts';
import { leaveDownloadMode, type RomPort } from './download-mode.ts';
import type { Drive } from './fat/drive.ts';
import { FatCard } from './fat/fat-card.ts';
import type { BootRomReport } from './report.ts';
import { requireEsp32S3, stopWatchdogs } from './rom/chip.ts';
import { startCard } from './sd/start-card.ts';
import { selfTest } from './self-test.ts';
import { SpiBus } from './spi/spi-bus.ts';

export interface OpenOptions {
  signal: AbortSignal;
  report: BootRomReport;
  onCheck: (check: Check) => void;
}

/** While it exists, two names may share clusters, and changing either would damage the other. */
const RDLINK_JOURNAL = `${RDLINK_FOLDER}/journal`;

/** A display's card, reached through the boot ROM of its ESP32-S3. */
export class BootRomConnection extends Connection {
  /** The failure after which it does nothing more, if there was one. */
  readonly failure: ReadableStore<Error | undefined>;
  private leaving?: Promise<void>;

  private constructor(
    private readonly port: RomPort,
    private readonly drive: Drive,
    readonly report: BootRomReport,
  ) {
    super({
      way: 'boot-rom',
      model: 'rd56c',
      card: exactCard(new FatCard(drive)),
      can: CARD_CAPABILITIES,
      writeLock: { locked: drive.locked, unlock: (job) => this.unlock(job) },
      release: () => this.leave(),
    });
    this.failure = drive.failure;
    drive.failure.subscribe((error) => report.noteFailure(error));
    port.rom.gone.subscribe(() => drive.stop(new BootRomError('link-lost', 'the port is gone')));
  }

  /** Runs the self-test. Where that fails, it restarts the display and closes the port. */
  static async open(port: RomPort, options: OpenOptions): Promise<BootRomConnection> {
    try {
      await requireEsp32S3(port.rom);
    } catch (error) {
      await port.line.close();
      throw error;
    }
    try {
      return new BootRomConnection(port, await openDrive(port, options), options.report);
    } catch (error) {
      if (!(await leaveDownloadMode(port))) options.onCheck({ code: 'not-restarted' });
      throw error;
    }
  }

  /** Restarts the display into its firmware. Rejects with what to do where that did not work. */
  private leave(): Promise<void> {
    return (this.leaving ??= this.drive.close().then(async () => {
      if (!(await leaveDownloadMode(this.port))) throw new BootRomError('still-in-boot-rom');
    }));
  }

  private async unlock(job?: JobOptions): Promise<void> {
    if (await this.card.stat(RDLINK_JOURNAL)) throw new BootRomError('rdlink-busy');
    await this.drive.unlock(job);
    this.report.note('Writing allowed');
  }
}

async function openDrive({ rom }: RomPort, options: OpenOptions): Promise<Drive> {
  const { signal, report, onCheck } = options;
  const passed = (check: Check) => {
    report.note(JSON.stringify(check));
    onCheck(check);
    signal.throwIfAborted();
  };
  report.count(() => `Round trips: ${rom.roundTrips}, with lost replies: ${rom.lostReplies}`);
  await stopWatchdogs(rom);
  passed({ code: 'chip' });

  const bus = new SpiBus(rom);
  await bus.start();
  const card = await startCard(bus);
  report.count(() => `Sectors read: ${card.sectorsRead}, written: ${card.sectorsWritten}`);
  return selfTest(card, passed, signal);
}
