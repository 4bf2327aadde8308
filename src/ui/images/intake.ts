import { msg, str } from '@lit/localize';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { addFiles, type Additions } from '../../library/intake/add-files.ts';
import type { LibraryPicture } from '../../library/library-picture.ts';
import { hasChoicesInForce } from '../../library/editing/suggestions.ts';
import { resetToPlain } from '../../library/editing/reset-to-plain.ts';
import type { JobOptions } from '../../support/job.ts';
import { Mutex } from '../../support/mutex.ts';
import { formatList, plural } from '../messages/format.ts';
import { nameOfCopy } from '../messages/picture-name.ts';
import { Activity } from '../shared/activity.ts';
import { notice } from '../shared/notice.ts';
import { failuresNotice, offer, warningsNotice } from './notices.ts';
import type { Workspace } from './workspace.ts';

type Items = Parameters<typeof addFiles>[1];

/** Takes files into the library, and says how that went. Files that come meanwhile wait their turn. */
export class Intake {
  private readonly activity: Activity;
  private readonly mutex = new Mutex();
  private waiting = 0;
  private results: Additions[] = [];

  constructor(
    host: ReactiveControllerHost,
    private readonly workspace: () => Workspace,
  ) {
    this.activity = new Activity(host);
  }

  /** Resolves to the pictures that were added. */
  async take(items: Items): Promise<LibraryPicture[]> {
    const { library, display } = this.workspace();
    let added: LibraryPicture[] = [];
    const task = async (job: JobOptions) => {
      const options = { ...job, display: display.choice.value, nameCopy: nameOfCopy };
      const additions = await addFiles(library, items, options);
      ({ added } = additions);
      this.results.push(additions);
      return needsSummary(additions) ? () => summary(additions) : undefined;
    };
    this.clear();
    this.waiting++;
    const text = () => describeAdding(items);
    await this.mutex.run(() => this.activity.run(text, task, { cancellable: true }));
    this.waiting--;
    return added;
  }

  /** Removes the last report, unless files are still being added. */
  clear(): void {
    if (this.waiting > 0) return;
    this.activity.reset();
    this.results = [];
  }

  render(): TemplateResult {
    // A single picture opens in the editor, which tells of its settings and warnings.
    const batches = this.results.filter(({ added }) => added.length > 1);
    const chosenFor = batches.flatMap((each) => each.chosenFor);
    const failures = this.results.flatMap((each) => each.failures);
    return html`${this.activity.render()}
      <div role="status" class="live stack">
        ${choicesOffer(chosenFor, this.workspace())}
        ${warningsNotice(batches.flatMap((each) => each.warnings))}
        ${this.results.flatMap((each) => each.archives).map(archiveNotices)}
      </div>
      ${failuresNotice(failures, (name) => msg(str`“${name}” could not be added.`))}`;
  }
}

function describeAdding(items: Items): string {
  return plural(items.length, (count) => ({
    one: msg(str`Adding “${items[0]!.name}”…`),
    other: msg(str`Adding ${count} files…`),
  }));
}

function needsSummary({ added, known, skipped, failures }: Additions): boolean {
  return added.length > 1 || known > 0 || (added.length === 1 && skipped + failures.length > 0);
}

function summary({ added, known, skipped }: Additions): string {
  const news = plural(added.length, (count) => ({
    one: msg(str`Added ${count} picture to the library.`),
    other: msg(str`Added ${count} pictures to the library.`),
  }));
  const held = plural(known, (count) => ({
    one: msg(str`It held ${count} other already.`),
    other: msg(str`It held ${count} others already.`),
  }));
  const leftOut = plural(skipped, (count) => ({
    one: msg(str`${count} file is not a picture, and was left out.`),
    other: msg(str`${count} files are not pictures, and were left out.`),
  }));
  return [news, known > 0 && held, skipped > 0 && leftOut].filter(Boolean).join(' ');
}

function choicesOffer(added: readonly LibraryPicture[], { library, display }: Workspace) {
  const chosenFor = added.flatMap(({ id }) => library.get(id) ?? []).filter(hasChoicesInForce);
  if (chosenFor.length === 0) return nothing;
  const text = plural(chosenFor.length, (count) => ({
    one: msg(str`Settings were chosen to suit ${count} of them. Open it to see which.`),
    other: msg(str`Settings were chosen to suit ${count} of them. Open one to see which.`),
  }));
  return offer(
    text,
    msg('Take back'),
    () => void resetToPlain(library, chosenFor, display.choice.value),
  );
}

function archiveNotices({
  name,
  guessedEncoding,
  unusableSettings,
}: Additions['archives'][number]) {
  const guessed = msg(
    str`The list in “${name}” was not saved as Unicode, and was read as Western European text. Check the names and typed texts for wrong letters.`,
  );
  const replaced = msg(
    str`The list in “${name}” has invalid values for ${formatList(unusableSettings)}, and valid ones took their place. Check how the pictures look.`,
  );
  return [
    guessedEncoding ? notice('warning', guessed) : nothing,
    unusableSettings.length > 0 ? notice('warning', replaced) : nothing,
  ];
}
