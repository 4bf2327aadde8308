import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { addFiles, type Additions } from '../../library/add-files.ts';
import type { LibraryPicture } from '../../library/library-picture.ts';
import { count } from '../../support/format.ts';
import type { JobOptions } from '../../support/job.ts';
import { Mutex } from '../../support/mutex.ts';
import { explainWarning } from '../messages/explain-warning.ts';
import { Activity } from '../shared/activity.ts';
import { notice } from '../shared/notice.ts';
import { failuresNotice } from './batch-notices.ts';
import type { Studio } from './studio.ts';

/** Takes files into the library, and says how that went. Files that come meanwhile wait their turn. */
export class Intake {
  private readonly activity: Activity;
  private readonly mutex = new Mutex();
  private waiting = 0;
  private failures: Additions['failures'] = [];
  private warnings: Additions['warnings'] = [];

  constructor(host: ReactiveControllerHost) {
    this.activity = new Activity(host);
  }

  /** Resolves to the pictures that were added. */
  async take(files: readonly File[], { library, display }: Studio): Promise<LibraryPicture[]> {
    let added: LibraryPicture[] = [];
    const task = async (job: JobOptions) => {
      const additions = await addFiles(library, files, display.choice.value, job);
      ({ added } = additions);
      this.failures.push(...additions.failures);
      // A single picture opens in the editor, which gives its warnings.
      if (added.length > 1) this.warnings.push(...additions.warnings);
      return summary(additions);
    };
    this.clear();
    this.waiting++;
    const what = files.length === 1 ? `“${files[0]!.name}”` : count(files.length, 'file');
    await this.mutex.run(() => this.activity.run(`Adding ${what}…`, task, { cancellable: true }));
    this.waiting--;
    return added;
  }

  /** Removes the last report, unless files are still being added. */
  clear(): void {
    if (this.waiting > 0) return;
    this.activity.reset();
    this.failures = [];
    this.warnings = [];
  }

  render(): TemplateResult {
    return html`${this.activity.render()}
      <div role="status" class="live stack tight">
        ${this.warnings.map(({ name, message }) => notice('warning', html`<strong>“${name}”:</strong> ${explainWarning(message)}`))}
      </div>
      ${failuresNotice(this.failures, 'added')}`;
  }
}

function summary({ added, known, failures }: Additions): string | undefined {
  const news = `Added ${count(added.length, 'picture')} to the library.`;
  if (known > 0) return `${news} It held ${count(known, 'other')} already.`;
  return added.length > 1 || (added.length === 1 && failures.length > 0) ? news : undefined;
}
