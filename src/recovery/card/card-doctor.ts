import type { Card } from '../../card/card.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { checkCard, type CheckContext } from './check-card.ts';
import { PictureScanner } from './checks/picture-scanner.ts';
import { automaticRepair, type Finding, type Repair } from './finding.ts';
import { UndoStore, type UndoEntry } from '../../undo/undo-store.ts';

export interface Checkup {
  findings: Finding[];
  /** How many bytes of pictures the deep scan has yet to read. */
  unscannedBytes: number;
  pastRepairs: UndoEntry[];
}

/** Checks one card, repairs it, and undoes repairs. After each change it checks again. */
export class CardDoctor {
  private readonly pictures: PictureScanner;
  private readonly originals: UndoStore;
  private readonly meant = new Set<string>();

  /** Absent before the first check, and where the card failed so that it may be out of date. */
  checkup?: Checkup;

  constructor(
    private readonly card: Card,
    private readonly context: CheckContext,
  ) {
    this.pictures = new PictureScanner(card);
    this.originals = new UndoStore(card);
  }

  /** Leaves out the deep scan where the card is slow. */
  async check(job: JobOptions = {}): Promise<void> {
    this.pictures.forget();
    this.checkup = undefined;
    await this.examine(job);
  }

  /** Reads every byte of every picture. A scan that is cancelled keeps what it has learnt. */
  async deepScan(job: JobOptions = {}): Promise<void> {
    await this.examine(job, true);
  }

  async repair(finding: Finding, repair: Repair, job: JobOptions = {}): Promise<void> {
    await this.changing(job, async () => {
      const findings = await this.examine({ signal: job.signal });
      if (!findings.some(({ id }) => id === finding.id)) {
        throw new Problem('recovery/card-changed', {});
      }
      await this.apply(finding, repair, job);
    });
  }

  /** Repairs every fault, and those that come to light by it. Resolves to how many there were. */
  async repairAll(job: JobOptions = {}): Promise<number> {
    const { signal, onProgress } = job;
    const tried = new Set<string>();
    await this.changing(job, async () => {
      for (;;) {
        const findings = await this.examine({ signal });
        const due = findings.filter((each) => automaticRepair(each) && !tried.has(each.id));
        if (due.length === 0) return;
        for (const [index, finding] of due.entries()) {
          onProgress?.(index, due.length);
          await this.apply(finding, automaticRepair(finding)!, { signal });
          tried.add(finding.id);
        }
      }
    });
    return tried.size;
  }

  /** The owner says that it is meant. It is not asked again while this card stays connected. */
  keep({ id }: Finding): void {
    this.meant.add(id);
    if (this.checkup)
      this.checkup.findings = this.checkup.findings.filter((each) => each.id !== id);
  }

  async undo(repair: UndoEntry, job: JobOptions = {}): Promise<void> {
    for (const { path } of repair.steps ?? []) this.pictures.forget(path);
    await this.changing(job, () => this.originals.undo(repair, job));
  }

  async discardOriginals(job: JobOptions = {}): Promise<void> {
    await this.changing(job, () => this.originals.discard(this.checkup?.pastRepairs ?? []));
  }

  private async apply(finding: Finding, repair: Repair, job: JobOptions): Promise<void> {
    const { title, before = '' } = finding;
    const changes = await repair.plan(job);
    for (const { path } of changes) this.pictures.forget(path);
    await this.originals.apply(
      { code: 'worded', facts: { title, before, after: repair.after } },
      changes,
      job,
    );
  }

  /** Work that fails may still have changed the card, so the result is renewed either way. */
  private async changing({ signal }: JobOptions, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      await this.examine({}, false).catch(() => (this.checkup = undefined));
      throw error;
    }
    await this.examine({ signal });
  }

  private async examine(job: JobOptions, deep = !this.card.slow): Promise<Finding[]> {
    const result = await checkCard(this.card, this.context, this.pictures, { ...job, deep });
    const findings = result.findings.filter(({ id }) => !this.meant.has(id));
    this.checkup = { ...result, findings, pastRepairs: await this.originals.list() };
    return findings;
  }
}
