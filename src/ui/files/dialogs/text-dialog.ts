import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { PathEntry } from '../../../card/operations.ts';
import { FileManager } from '../../../files/file-manager.ts';
import { maySecretsBeIn } from '../../../files/file-types.ts';
import {
  MAX_TEXT_BYTES,
  openText,
  saveText,
  type TextDocument,
} from '../../../files/text-document.ts';
import { isProblem } from '../../../support/problem.ts';
import { formatSize } from '../../messages/format.ts';
import { Activity } from '../../shared/activity.ts';
import { ask } from '../../shared/ask.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { valueOf } from '../../shared/input-events.ts';
import { notice } from '../../shared/notice.ts';
import { watch } from '../../shared/watch.ts';
import { describeCaution } from '../wording.ts';
import { CardPrompt } from './card-prompt.ts';

/** Edits a text file. Of any other file it says that it has nothing to show. */
@customElement('rd-text-dialog')
export class TextDialog extends CardPrompt<'saved' | 'download'> {
  static override styles = [
    baseStyles,
    css`
      rd-dialog:has(textarea) {
        --dialog-width: 52rem;
      }
      input,
      textarea {
        font-family: var(--font-mono);
        font-size: var(--text-small);
      }
      textarea {
        height: min(26rem, 50dvh);
        padding-block: var(--space-2);
        resize: vertical;
      }
    `,
  ];

  @state() private content?: TextDocument | 'secret' | 'too-large' | 'not-text';
  @state() private confirming = false;
  private text = '';
  private opened: Uint8Array = new Uint8Array();
  private readonly activity = new Activity(this);

  constructor(
    private readonly manager: FileManager,
    private readonly entry: PathEntry,
  ) {
    super();
    watch(
      this,
      () => this.services.connections.state,
      () => this.closeWithConnection(),
    );
    if (entry.size > MAX_TEXT_BYTES) this.content = 'too-large';
    else if (maySecretsBeIn(entry.path)) this.content = 'secret';
    else this.load();
  }

  private get document(): TextDocument | undefined {
    return typeof this.content === 'object' ? this.content : undefined;
  }

  private get isEdited(): boolean {
    return !!this.document && this.text !== this.document.text;
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.activity.reset();
    this.services.unsaved.mark(this, false);
  }

  override render() {
    // Escape has closed the dialog by now, so it comes back as a new one if the owner stays.
    if (this.confirming) return nothing;
    return html`<rd-dialog heading=${this.entry.name} verbatim @close=${this.leave}>
      ${this.renderAwayNotice()} ${this.renderContent()} ${this.activity.render()}
      ${
        this.document
          ? html`<button slot="actions" @click=${this.leave}>${msg('Cancel')}</button>
              <button slot="actions" class="primary" form="form">${msg('Save')}</button>`
          : html`<button slot="actions" @click=${() => this.answer('download')}>
              ${icon('download')}${msg('Download')}
            </button>`
      }
    </rd-dialog>`;
  }

  private renderContent() {
    switch (this.content) {
      case undefined:
        return nothing;
      case 'too-large':
        return html`<p>
          ${msg(str`The editor opens files of up to ${formatSize(MAX_TEXT_BYTES)}.`)}
        </p>`;
      case 'not-text':
        return html`<p>
          ${msg('This file is neither text nor a picture, so there is nothing to show.')}
        </p>`;
      case 'secret':
        return html`<p>${msg('This file may hold a password or a key.')}</p>
          <button slot="actions" @click=${this.load}>${icon('eye')}${msg('Show it')}</button>`;
      default:
        return this.renderEditor(this.content);
    }
  }

  private renderEditor({ isSetting, cautions }: TextDocument) {
    return html`${cautions.length > 0 ? notice('warning', cautions.map(describeCaution).join(' ')) : nothing}
      <form
        id="form"
        class="field"
        autocomplete="off"
        spellcheck="false"
        @submit=${this.save}
        @input=${this.edit}
      >
        <label for="text">${isSetting ? msg('Value') : msg('Text')}</label>
        ${
          isSetting
            ? html`<input id="text" autocapitalize="off" .value=${this.text} />
                <p class="hint">${msg('Saved exactly as typed, with no line break added.')}</p>`
            : html`<textarea id="text" autocapitalize="off" .value=${this.text}></textarea>`
        }
      </form>`;
  }

  private load() {
    const { path } = this.entry;
    void this.activity.run(
      () => msg('Opening…'),
      async (job) => {
        this.opened = await this.manager.card.read(path, job);
        this.content = openText(path, this.opened) ?? 'not-text';
        this.text = this.document?.text ?? '';
        await this.updateComplete;
        this.renderRoot.querySelector<HTMLElement>('#text')?.focus();
      },
    );
  }

  private edit(event: Event) {
    this.text = valueOf(event);
    this.services.unsaved.mark(this, this.isEdited, this.manager.connection, () => [
      this.entry.name,
    ]);
  }

  private save(event: Event) {
    event.preventDefault();
    const { document, opened, entry } = this;
    if (!document || this.activity.busy) return;
    if (!this.isEdited && document.cautions.length === 0) {
      this.dismiss();
      return;
    }
    const edited = document.encode(this.text);
    void this.activity.run(
      () => msg('Saving…'),
      async () => {
        await this.managerForSaving().change(
          () => msg(str`Saving “${entry.name}”`),
          (card, job) => saveText(card, entry.path, { opened, edited }, job),
        );
        this.answer('saved');
      },
    );
  }

  /** A display that returns after another was plugged in has a new connection. */
  private managerForSaving(): FileManager {
    const { connection } = this.manager;
    const { connections, transfers } = this.services;
    if (!connection.closed.aborted) return this.manager;
    const reason: unknown = connection.closed.reason;
    const { current } = connections;
    const isBack =
      isProblem(reason, 'connection/other-display') &&
      current?.rdLink?.identity === connection.rdLink?.identity;
    if (!current || !isBack) throw reason;
    return new FileManager(current, transfers);
  }

  /** Unless it holds edits, which the owner may want to copy. */
  private closeWithConnection() {
    if (this.manager.connection.closed.aborted && !this.isEdited) this.dismiss();
  }

  private async leave() {
    this.confirming = this.isEdited;
    const discard =
      !this.isEdited ||
      (await ask({
        heading: msg('Discard your changes?'),
        body: msg(str`What you changed in “${this.entry.name}” has not been saved.`),
        choices: [{ label: msg('Discard'), value: true, look: 'danger' }],
      }));
    if (discard) this.dismiss();
    else this.confirming = false;
  }
}
