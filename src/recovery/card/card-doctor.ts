import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import type { JobOptions } from '../../support/job.ts';
import { UndoStore, type UndoEntry } from '../../undo/undo-store.ts';
import { checkCard, type Checkup } from './check-card.ts';
import type { CheckContext } from './check-context.ts';
import type { FindingData } from './finding-facts.ts';
import { automaticRepair, type Finding, type Repair } from './finding.ts';
import { PictureScanner } from './picture-scanner.ts';

/** Checks one card, repairs it, and undoes repairs. It checks again before and after each repair. */
export class CardDoctor {
  private readonly pictures: PictureScanner;
  /** The ids of the findings that the owner chose to keep. */
  private readonly kept = new Set<string>();

  /** Absent before the first check, and where the card failed so that it may be out of date. */
  checkup?: Checkup;

  constructor(
    private readonly card: Card,
    private readonly context: () => Promise<CheckContext>,
  ) {
    this.pictures = new PictureScanner(card);
  }

  /** Leaves out the deep scan where the card is slow. */
  async check(job: JobOptions = {}): Promise<void> {
    this.pictures.forget();
    await this.checkAgain(job);
  }

  /** After other work on the card. On a slow one, it keeps what it knows of unchanged pictures. */
  async checkAgain(job: JobOptions = {}): Promise<void> {
    if (!this.card.slow) this.pictures.forget();
    this.checkup = undefined;
    await this.examine(job);
  }

  /** Reads every byte of every picture. A scan that is cancelled keeps what it has learnt. */
  async deepScan(job: JobOptions = {}): Promise<void> {
    await this.examine(job, true);
  }

  /** Resolves to false where the fault has gone since the check, so that nothing was changed. */
  repair(finding: Finding, repair: Repair, job: JobOptions = {}): Promise<boolean> {
    return this.changing(job, async () => {
      const findings = await this.examine({ signal: job.signal });
      return findings.some(({ id }) => id === finding.id) && this.apply(finding, repair, job);
    });
  }

  /**
   * Repairs every fault, and those that come to light by it. Resolves to how many there were. One
   * file that cannot be changed does not hold up the rest: its error is thrown at the end.
   */
  async repairAll(job: JobOptions = {}): Promise<number> {
    const { signal, onProgress } = job;
    const tried = new Set<string>();
    const isDue = (finding: Finding) => automaticRepair(finding) && !tried.has(finding.id);
    await this.changing(job, async () => {
      const refusals: unknown[] = [];
      let due = (await this.examine({ signal })).filter(isDue);
      while (due.length > 0) {
        for (const [index, finding] of due.entries()) {
          onProgress?.(index, due.length);
          tried.add(finding.id);
          try {
            await this.apply(finding, automaticRepair(finding)!, { signal });
          } catch (error) {
            if (!isCardError(error, 'marked-read-only', 'unreachable', 'lookalike')) throw error;
            refusals.push(error);
          }
        }
        due = (await this.examine({ signal })).filter(isDue);
      }
      if (refusals.length > 0) throw refusals[0];
    });
    return tried.size;
  }

  /** The owner says that it is meant. It is not asked again while this card stays connected. */
  keep({ id }: Finding): void {
    this.kept.add(id);
    if (this.checkup) this.checkup = this.withoutKept(this.checkup);
  }

  /** Checks again after `undo`, which may need more than the card. */
  undo<T>(entry: UndoEntry, undo: () => Promise<T>, job: JobOptions = {}): Promise<T> {
    for (const { path } of entry.steps ?? []) this.pictures.forget(path);
    return this.changing(job, undo);
  }

  async discardOriginals(entries: readonly UndoEntry[], job: JobOptions = {}): Promise<void> {
    await this.changing(job, () => new UndoStore(this.card).discard(entries));
  }

  private async apply(finding: Finding, repair: Repair, job: JobOptions): Promise<boolean> {
    const { code, facts, before = [] } = finding;
    const changes = await repair.plan(job);
    if (changes.length === 0) return false;
    for (const { path } of changes) this.pictures.forget(path);
    const summary = { finding: { code, facts } as FindingData, before, after: repair.after };
    await new UndoStore(this.card).apply({ code: 'repair', facts: summary }, changes, job);
    return true;
  }

  /** Work that fails may still have changed the card, so the result is renewed either way. */
  private async changing<T>({ signal }: JobOptions, work: () => Promise<T>): Promise<T> {
    const result = await work().catch(async (error: unknown) => {
      await this.examine({}, false).catch(() => (this.checkup = undefined));
      throw error;
    });
    await this.examine({ signal });
    return result;
  }

  private async examine(job: JobOptions, deep = !this.card.slow): Promise<Finding[]> {
    const checkup = await checkCard(this.card, await this.context(), this.pictures, {
      ...job,
      deep,
    });
    this.checkup = this.withoutKept(checkup);
    return this.checkup.findings;
  }

  private withoutKept(checkup: Checkup): Checkup {
    return { ...checkup, findings: checkup.findings.filter(({ id }) => !this.kept.has(id)) };
  }
}
