import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { CardChange } from '../../card/card.ts';
import { parentOf } from '../../card/path.ts';
import { backUp } from '../../files/backup/backup.ts';
import type { BackupContents } from '../../files/backup/manifest.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { changesNothing, planRestore } from '../../files/restore/plan-restore.ts';
import { restore } from '../../files/restore/restore.ts';
import { undoChange } from '../../undo/undo-change.ts';
import type { UndoEntry } from '../../undo/undo-store.ts';
import { whenItApplies } from '../display/when-it-applies.ts';
import { sentences } from '../messages/format.ts';
import { describeKept } from '../messages/kept-pictures.ts';
import { Activity, type Report } from '../shared/activity.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { isChecked, takeFiles } from '../shared/input-events.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { describeBackup, describeNothingToRestore, describeRestore } from './backup-report.ts';
import { RestoreDialog } from './dialogs/restore-dialog.ts';
import { hiddenFilesCaveat } from './wording.ts';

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
      details {
        margin-top: var(--space-2);
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) manager!: FileManager;
  @state() private chosenScope?: Scope;
  @state() private secrets = false;
  /** The latest restore from this panel. Recovery lists the earlier ones. */
  @state() private undoable?: UndoEntry;
  private readonly activity = new Activity(this);

  constructor() {
    super();
    // Recovery can undo or discard it too, and the next record then takes its folder.
    const forgetIfGone = ({ did, path }: CardChange) => {
      if (did === 'remove' && parentOf(path) === this.undoable?.folder) this.undoable = undefined;
    };
    void this.updateComplete.then(() => this.manager.connection.changes.subscribe(forgetIfGone));
  }

  private get scope(): Scope {
    return this.chosenScope ?? (this.manager.card.slow ? 'settings' : 'card');
  }

  override render() {
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading">${icon('archive')}${msg('Backup')}</h2>
      <div class="stack tight">
        <div role="radiogroup" aria-label=${msg('What to keep')}>
          ${this.renderScope('settings', msg('Settings only'))}
          ${this.renderScope('card', msg('Whole card'))}
        </div>
        <label class="check secrets">
          <input
            type="checkbox"
            .checked=${this.secrets}
            @change=${(event: Event) => (this.secrets = isChecked(event))}
          />
          ${msg('Include password and weather key')}
        </label>
      </div>
      <div class="row actions">
        <button @click=${this.backUp}>${icon('download')}${msg('Back up')}</button>
        <label class="button">
          ${icon('undo')}${msg('Restore')}<input
            type="file"
            accept=".zip"
            @change=${this.restore}
          />
        </label>
      </div>
      ${this.activity.render()}
      ${this.undoable && !this.activity.busy ? this.renderUndo(this.undoable) : nothing}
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

  private renderUndo(entry: UndoEntry) {
    return html`<button @click=${() => this.undo(entry)}>${msg('Undo the restore')}</button>`;
  }

  private backUp() {
    const { manager, scope, secrets } = this;
    if (this.activity.busy) return;
    void this.activity.run(
      () => msg('Backing up…'),
      async () => {
        const { zip, ...backup } = await manager.read(
          () => msg('Backing up'),
          (_, job) => backUp(manager.connection, { scope, secrets }, job),
        );
        download(backup.name, zip);
        return () =>
          describeBackup(backup, secrets, scope === 'card' ? hiddenFilesCaveat(manager.card) : '');
      },
    );
  }

  private restore(event: Event) {
    const [file] = takeFiles(event);
    if (file)
      void this.activity.run(
        () => msg('Restoring…'),
        () => this.restoreFrom(file),
      );
  }

  private restoreFrom(file: File): Promise<Report | undefined> {
    const { connection } = this.manager;
    const source = file.name;
    return this.manager.change(
      () => msg(str`Restoring “${source}”`),
      async (_, job) => {
        const plan = await planRestore(connection, file, job);
        const { leftOut } = plan;
        if (changesNothing(plan)) return () => describeNothingToRestore(leftOut);
        const answer = await new RestoreDialog(source, plan).show(job.signal);
        job.signal.throwIfAborted();
        if (!answer) return undefined;
        const onUndoable = (entry: UndoEntry) => (this.undoable = entry);
        const restored = await restore(connection, plan, { ...answer, source, onUndoable }, job);
        return () => html`${describeRestore(restored)} ${whenItApplies(connection)}`;
      },
    );
  }

  private undo(entry: UndoEntry) {
    const { manager } = this;
    void this.activity.run(
      () => msg('Undoing…'),
      async () => {
        const kept = await manager.change(
          () => msg('Undoing the restore'),
          (_, job) => undoChange(manager.connection, entry, job),
        );
        return () => sentences(msg('The restore is undone.'), describeKept(kept));
      },
    );
  }
}
