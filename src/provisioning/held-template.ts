import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import { forwardCard } from '../card/forward-card.ts';
import { isWithin } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { DisplayStatus } from '../connection/control.ts';
import { savedLookIn, type Look } from '../settings/look/look.ts';
import type { JobOptions } from '../support/job.ts';
import { sameData } from '../support/same-data.ts';
import { Store } from '../support/store.ts';
import { readTemplate, type Template } from './template.ts';

/** Runs a reading in its turn among the transfers. */
type Queue = <T>(read: (job: JobOptions) => Promise<T>) => Promise<T>;

export interface HeldState {
  template: Template;
  /** `outdated` where the source has changed, and could not be read again. */
  is: 'current' | 'reading' | 'outdated';
}

/** A template that follows whatever is saved to its source, for as long as that is connected. */
export class HeldTemplate {
  private readonly unsubscribe: () => void;
  private hasChanged = false;
  private look?: Look;

  private constructor(
    readonly source: Connection,
    readonly state: Store<HeldState>,
    private readonly read: () => Promise<Template>,
  ) {
    this.look = state.value.template.look;
    this.unsubscribe = source.changes.subscribe(() => void this.readAgain());
  }

  static async of(source: Connection, localZone: string, queue: Queue): Promise<HeldTemplate> {
    const card = cachingCard(source);
    const read = () => queue((job) => readTemplate(source, localZone, job, card));
    return new HeldTemplate(
      source,
      new Store<HeldState>({ template: await read(), is: 'current' }),
      read,
    );
  }

  /** Mode and brightness are set without a change to the card, so the source's status must tell. */
  followStatus(status: DisplayStatus): void {
    const look = savedLookIn(status);
    if (!this.source.can.setLook || sameData(look, this.look)) return;
    this.look = look;
    void this.readAgain();
  }

  /** Never rejects. */
  private async readAgain(): Promise<void> {
    this.hasChanged = true;
    let { template } = this.state.value;
    if (this.state.value.is === 'reading') return;
    this.state.set({ template, is: 'reading' });
    try {
      while (this.hasChanged) {
        this.hasChanged = false;
        template = await this.read();
      }
      this.state.set({ template, is: 'current' });
    } catch {
      this.state.set({ template, is: 'outdated' });
    }
  }

  release(): void {
    this.unsubscribe();
  }
}

/** The connection's card, which repeats its answers about a path until that has changed. */
function cachingCard({ card, changes }: Connection): Card {
  const answers = new Map<string, { path: string; answer: Promise<unknown> }>();
  changes.subscribe(({ path, to = path }) => {
    const isAffected = (other: string) =>
      [path, to].some((changed) => isWithin(other, changed) || isWithin(changed, other));
    for (const [key, each] of answers) if (isAffected(each.path)) answers.delete(key);
  });
  function once<T>(question: string, path: string, ask: () => Promise<T>): Promise<T> {
    const key = `${question} ${path}`;
    const answer = (answers.get(key)?.answer as Promise<T> | undefined) ?? ask();
    answers.set(key, { path, answer });
    answer.catch((error: unknown) => isCardError(error, 'not-found') || answers.delete(key));
    return answer;
  }
  return {
    ...forwardCard(card),
    list: (folder, options) => once('list', folder, () => card.list(folder, options)),
    stat: (path) => once('stat', path, () => card.stat(path)),
    read: (path, options) =>
      once(`read ${[options?.offset, options?.length].join()}`, path, () =>
        card.read(path, options),
      ),
  };
}
