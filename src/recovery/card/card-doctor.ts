import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import { sameCard } from '../../card/same-card.ts';
import type { JobOptions } from '../../support/job.ts';
import { isProblem, Problem } from '../../support/problem.ts';
import { UndoStore, type UndoEntry } from '../../undo/undo-store.ts';
import { checkCard, type Checkup } from './check-card.ts';
import type { CheckContext } from './check-context.ts';
import type { FindingData } from './finding-facts.ts';
import { automaticRepair, type Finding, type Repair } from './finding.ts';
import { PictureScanner } from './picture-scanner.ts';

/**
 * Checks one card, repairs it, and undoes repairs. After each change it checks again. A reader's
 * card can be swapped unnoticed, so no repair starts unless the card is as the last check saw it.
 */
export class CardDoctor {
  private readonly pictures: PictureScanner;
  private readonly meant = new Set<string>();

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

  async repair(finding: Finding, repair: Repair, job: JobOptions = {}): Promise<void> {
    await this.changing(job, async (card) => {
      const findings = await this.confirmCheckup(card, job);
      if (!findings.some(({ id }) => id === finding.id)) throw cardChanged();
      await this.apply(card, finding, repair, job);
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
    await this.changing(job, async (card) => {
      const refusals: unknown[] = [];
      let latest: UndoEntry | undefined;
      let due = (await this.confirmCheckup(card, job)).filter(isDue);
      while (due.length > 0) {
        for (const [index, finding] of due.entries()) {
          onProgress?.(index, due.length);
          tried.add(finding.id);
          // The record of the previous repair marks the card that this one is meant for.
          if (latest && !(await new UndoStore(card).holds(latest))) throw cardChanged();
          try {
            latest = await this.apply(card, finding, automaticRepair(finding)!, { signal });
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
    this.meant.add(id);
    if (this.checkup) this.checkup = this.withoutMeant(this.checkup);
  }

  async undo(entry: UndoEntry, job: JobOptions = {}): Promise<void> {
    for (const { path } of entry.steps ?? []) this.pictures.forget(path);
    await this.changing(job, (card) => new UndoStore(card).undo(entry, job));
  }

  async discardOriginals(entries: readonly UndoEntry[], job: JobOptions = {}): Promise<void> {
    await this.changing(job, (card) => new UndoStore(card).discard(entries));
  }

  private async confirmCheckup(card: Card, { signal }: JobOptions): Promise<Finding[]> {
    const shown = this.checkup?.fingerprint;
    // Listing through `card` is what ties it to the card that is in the reader now.
    await card.list('/', { signal });
    const findings = await this.examine({ signal });
    if (this.checkup?.fingerprint !== shown) throw cardChanged();
    return findings;
  }

  private async apply(
    card: Card,
    finding: Finding,
    repair: Repair,
    job: JobOptions,
  ): Promise<UndoEntry> {
    const { code, facts, before = [] } = finding;
    const changes = await repair.plan(job);
    for (const { path } of changes) this.pictures.forget(path);
    const summary = { finding: { code, facts } as FindingData, before, after: repair.after };
    return new UndoStore(card).apply({ code: 'repair', facts: summary }, changes, job);
  }

  /** Work that fails may still have changed the card, so the result is renewed either way. */
  private async changing(
    { signal }: JobOptions,
    work: (card: Card) => Promise<void>,
  ): Promise<void> {
    try {
      await work(sameCard(this.card));
    } catch (error) {
      const isOtherCard = isProblem(
        error,
        'recovery/card-changed',
        'undo/other-card',
        'card/swapped',
      );
      if (isOtherCard) this.pictures.forget();
      const renewal = isOtherCard ? this.examine({ signal }) : this.examine({}, false);
      await renewal.catch(() => (this.checkup = undefined));
      throw error;
    }
    await this.examine({ signal });
  }

  private async examine(job: JobOptions, deep = !this.card.slow): Promise<Finding[]> {
    const checkup = await checkCard(this.card, await this.context(), this.pictures, {
      ...job,
      deep,
    });
    this.checkup = this.withoutMeant(checkup);
    return this.checkup.findings;
  }

  private withoutMeant(checkup: Checkup): Checkup {
    return { ...checkup, findings: checkup.findings.filter(({ id }) => !this.meant.has(id)) };
  }
}

function cardChanged(): Problem {
  return new Problem('recovery/card-changed', {});
}
