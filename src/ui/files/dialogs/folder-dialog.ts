import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Card } from '../../../card/card.ts';
import type { PathEntry } from '../../../card/operations.ts';
import { isClutter } from '../../../files/file-types.ts';
import { listFolder } from '../../../files/listing.ts';
import { Activity } from '../../shared/activity.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { notice } from '../../shared/notice.ts';
import { folderTrail, folderTrailStyles } from '../folder-trail.ts';
import { onSingleClick } from '../single-click.ts';
import { aboutEntries } from '../wording.ts';
import { CardPrompt } from './card-prompt.ts';

interface FolderQuestion {
  way: 'move' | 'copy';
  card: Card;
  entries: readonly PathEntry[];
  /** Where the entries are now. */
  folder: string;
  warning?: string;
}

/** Asks where to move or copy to. */
@customElement('rd-folder-dialog')
export class FolderDialog extends CardPrompt<string> {
  static override styles = [
    baseStyles,
    folderTrailStyles,
    css`
      .folders {
        height: 14rem;
        overflow-y: auto;
        padding: var(--space-1);
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      .folders button {
        justify-content: flex-start;
        width: 100%;
        outline-offset: -2px;
        text-align: start;
        overflow-wrap: anywhere;
      }
      .folders .hint {
        padding: var(--space-3);
      }
    `,
  ];

  @state() private folder: string;
  @state() private subfolders?: PathEntry[];
  @query('[aria-current]') private here!: HTMLElement;
  private readonly activity = new Activity(this);

  constructor(private readonly question: FolderQuestion) {
    super();
    this.folder = question.folder;
    this.list();
  }

  override render() {
    const { way, entries, folder, warning } = this.question;
    const heading = aboutEntries(entries, (name, count) =>
      way === 'move'
        ? {
            single: msg(str`Move “${name}”`),
            files: msg(str`Move ${count} files`),
            folders: msg(str`Move ${count} folders`),
            items: msg(str`Move ${count} items`),
          }
        : {
            single: msg(str`Copy “${name}”`),
            files: msg(str`Copy ${count} files`),
            folders: msg(str`Copy ${count} folders`),
            items: msg(str`Copy ${count} items`),
          },
    );
    return html`<rd-dialog heading=${heading} @close=${this.dismiss}>
      ${this.renderAwayNotice()} ${warning ? notice('warning', warning) : nothing}
      <div class="stack tight">
        ${folderTrail(msg('Destination'), this.folder, (path) => void this.open(path))}
        <div class="folders">${this.activity.render()}${this.renderSubfolders()}</div>
      </div>
      <button slot="actions" @click=${this.dismiss}>${msg('Cancel')}</button>
      <button
        slot="actions"
        class="primary"
        ?disabled=${way === 'move' && this.folder === folder}
        @click=${() => this.answer(this.folder)}
      >
        ${way === 'move' ? msg('Move here') : msg('Copy here')}
      </button>
    </rd-dialog>`;
  }

  private renderSubfolders() {
    if (this.subfolders?.length === 0)
      return html`<p class="hint">${msg('No folders in here.')}</p>`;
    return this.subfolders?.map(
      ({ name, path }) =>
        html`<button class="quiet" translate="no" @click=${onSingleClick(() => this.open(path))}>
          ${icon('folder')}${name}
        </button>`,
    );
  }

  private async open(folder: string) {
    this.folder = folder;
    this.list();
    await this.updateComplete;
    this.here.focus();
  }

  private list() {
    const { card, entries } = this.question;
    const leaving = new Set(entries.map(({ path }) => path));
    this.subfolders = undefined;
    this.activity.reset();
    void this.activity.run(
      () => msg('Reading the folder…'),
      async ({ signal }) => {
        const all = await listFolder(card, this.folder, { signal });
        signal.throwIfAborted();
        this.subfolders = all.filter(
          (entry) => entry.kind === 'folder' && !isClutter(entry) && !leaving.has(entry.path),
        );
      },
    );
  }
}
