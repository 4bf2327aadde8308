import { css, html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { makeBackup } from '../../files/backup/backup.ts';
import type { BackupContents } from '../../files/backup/manifest.ts';
import { planRestore, restore } from '../../files/backup/restore.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { count } from '../../support/format.ts';
import { Problem } from '../../support/problem.ts';
import { Activity } from '../shared/activity.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { isChecked, takeFiles } from '../shared/input-events.ts';
import { confirmRestore } from './dialogs/questions.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

type Scope = BackupContents['scope'];

@customElement('rd-backup-panel')
export class BackupPanel extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      .check {
        font-size: 0.9375rem;
      }
      .secrets {
        padding-top: var(--space-3);
        border-top: 1px solid var(--line);
      }
      .actions > * {
        flex: 1;
        white-space: nowrap;
      }
    `,
  ];

  @property({ attribute: false }) manager!: FileManager;
  @state() private chosenScope?: Scope;
  @state() private secrets = false;
  private readonly activity = new Activity(this);

  private get scope(): Scope {
    return this.chosenScope ?? (this.manager.card.slow ? 'settings' : 'card');
  }

  override render() {
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading">${icon('archive')}Backup</h2>
      <div class="stack tight">
        <div role="radiogroup" aria-label="What to keep">
          ${this.renderScope('settings', 'Settings only')} ${this.renderScope('card', 'Whole card')}
        </div>
        <label class="check secrets">
          <input
            type="checkbox"
            .checked=${this.secrets}
            @change=${(event: Event) => (this.secrets = isChecked(event))}
          />
          Include password and weather key
        </label>
      </div>
      <div class="row actions">
        <button @click=${this.backUp}>${icon('download')}Back up</button>
        <label class="button">
          ${icon('undo')}Restore<input type="file" accept=".zip" @change=${this.restore} />
        </label>
      </div>
      ${this.activity.render()}
    </section>`;
  }

  private renderScope(scope: Scope, label: string) {
    return html`<label class="check">
      <input
        type="radio"
        name="scope"
        .checked=${this.scope === scope}
        @change=${() => (this.chosenScope = scope)}
      />${label}
    </label>`;
  }

  private backUp() {
    const { manager, scope, secrets } = this;
    if (this.activity.busy) return;
    void this.activity.run('Backing up…', async () => {
      const { name, zip, fileCount } = await manager.read('Backing up', (job) =>
        makeBackup(manager.card, { scope, secrets }, job),
      );
      download(name, zip);
      const note = secrets
        ? 'Anyone with this zip can read the password and key.'
        : 'The password and key were left out.';
      return `Backed up ${count(fileCount, 'file')}. ${note}`;
    });
  }

  private restore(event: Event) {
    const [file] = takeFiles(event);
    if (file) void this.activity.run('Restoring…', () => restoreFrom(file, this.manager));
  }
}

async function restoreFrom(file: File, manager: FileManager): Promise<string | undefined> {
  const { card } = manager;
  const plan = await manager.read(`Checking ${file.name}`, (job) => planRestore(card, file, job));
  const paths = [...plan.added, ...plan.clashes].map(({ path }) => path);
  if (paths.length + plan.folders.length === 0) {
    const [refusal] = plan.refused;
    if (refusal) throw new Problem(`“${refusal.path}” cannot go on the card.`, refusal.reason);
    return 'The card already has everything in this backup.';
  }
  if (!(await confirmRestore(file.name, plan))) return undefined;
  await manager.change(`Restoring ${file.name}`, paths, (job) => restore(card, plan, job));
  const changesWifi = paths.some((path) => /^\/variables\/(ssid|password)\.txt$/i.test(path));
  const note = changesWifi ? ' The display joins the restored network when it next starts.' : '';
  return `Restored ${count(paths.length, 'file')}.${note}`;
}
