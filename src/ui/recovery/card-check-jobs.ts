import { msg, str } from '@lit/localize';
import type { ReactiveControllerHost } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { CardDoctor } from '../../recovery/card/card-doctor.ts';
import type { Checkup } from '../../recovery/card/check-card.ts';
import type { CheckContext } from '../../recovery/card/check-context.ts';
import type { Finding, Repair } from '../../recovery/card/finding.ts';
import { readLook } from '../../settings/look/look.ts';
import type { JobOptions } from '../../support/job.ts';
import type { Phrase } from '../../support/phrase.ts';
import type { TransferQueue } from '../../transfers/transfer-queue.ts';
import { undoChange } from '../../undo/undo-change.ts';
import type { UndoEntry } from '../../undo/undo-store.ts';
import { plural, sentences } from '../messages/format.ts';
import { describeKept } from '../messages/kept-pictures.ts';
import { Activity } from '../shared/activity.ts';

const repairing = {
  label: () => msg('Repairing the card'),
  busy: () => msg('Repairing the card…'),
};

/** The card check of one connection: runs one job at a time, and shows how it goes. */
export class CardCheckJobs {
  readonly activity: Activity;
  private readonly doctor: CardDoctor;

  constructor(
    private readonly host: ReactiveControllerHost,
    readonly connection: Connection,
    private readonly transfers: TransferQueue,
  ) {
    this.activity = new Activity(host);
    this.doctor = new CardDoctor(connection.card, () => readCheckContext(connection));
  }

  get busy(): boolean {
    return this.activity.busy;
  }

  get checkup(): Checkup | undefined {
    return this.doctor.checkup;
  }

  check(): Promise<void> {
    return this.run(
      () => msg('Checking the card…'),
      (job) => this.doctor.check(job),
    );
  }

  /** Keeps a result in view true after other work on the card, such as an upload. */
  async checkAgain(): Promise<void> {
    if (!this.checkup) return;
    await this.run(
      () => msg('Checking the card…'),
      (job) => this.doctor.checkAgain(job),
    );
  }

  deepScan(): Promise<void> {
    return this.run(
      () => msg('Reading every picture…'),
      (job) => this.doctor.deepScan(job),
    );
  }

  repair(finding: Finding, repair: Repair): Promise<void> {
    return this.change(repairing, async (job) => {
      if (!(await this.doctor.repair(finding, repair, job))) {
        return () => msg('That problem is no longer on the card, so nothing was changed.');
      }
      return () => msg('Repaired. The display reads its settings when it next starts.');
    });
  }

  repairAll(): Promise<void> {
    return this.change(repairing, async (job) => {
      const repaired = await this.doctor.repairAll(job);
      return () =>
        plural(repaired, (count) => ({
          one: msg(
            str`Repaired ${count} problem. The display reads its settings when it next starts.`,
          ),
          other: msg(
            str`Repaired ${count} problems. The display reads its settings when it next starts.`,
          ),
        }));
    });
  }

  keep(finding: Finding): void {
    this.doctor.keep(finding);
    this.host.requestUpdate();
  }

  undo(entry: UndoEntry): Promise<void> {
    const words =
      entry.summary.code === 'restore'
        ? { label: () => msg('Undoing a restore'), busy: () => msg('Undoing a restore…') }
        : { label: () => msg('Undoing a repair'), busy: () => msg('Undoing a repair…') };
    return this.change(words, async (job) => {
      const kept = await this.doctor.undo(
        entry,
        () => undoChange(this.connection, entry, job),
        job,
      );
      return () => sentences(msg('Undone.'), describeKept(kept));
    });
  }

  discardOriginals(entries: UndoEntry[]): Promise<void> {
    const words = {
      label: () => msg('Deleting the originals'),
      busy: () => msg('Deleting the originals…'),
    };
    return this.change(words, async (job) => {
      await this.doctor.discardOriginals(entries, job);
      return () => msg('The originals are deleted.');
    });
  }

  /** Takes its turn among the transfers, so that it never meets a file that is half sent. */
  private change(
    words: { label: Phrase; busy: Phrase },
    work: (job: JobOptions) => Promise<Phrase>,
  ): Promise<void> {
    return this.run(words.busy, (job) =>
      this.transfers.run(this.connection, words.label, ({ signal }) =>
        work({ ...job, signal: AbortSignal.any([signal, job.signal]) }),
      ),
    );
  }

  private async run(...[text, task]: Parameters<Activity['run']>): Promise<void> {
    if (!this.busy) await this.activity.run(text, task, { cancellable: true });
  }
}

async function readCheckContext(connection: Connection): Promise<CheckContext> {
  const { model, rdLink } = connection;
  const display = cardDisplayFor(model);
  const look = await readLook(connection);
  return { display, rdLink, savedMode: look && display.card.modes[look.mode] };
}
