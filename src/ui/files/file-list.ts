import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { PathEntry } from '../../card/operations.ts';
import { foldCase } from '../../card/path.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { isClutter } from '../../files/file-types.ts';
import { Ticks } from '../../files/ticks.ts';
import { explain } from '../messages/explain.ts';
import { formatNumber, plural } from '../messages/format.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon, type IconName } from '../shared/icon.ts';
import { isChecked, valueOf } from '../shared/input-events.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { busyNotice, failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import type { FileActions } from './file-actions.ts';
import { fileListStyles } from './file-list.styles.ts';
import { fileRow, fileRowStyles, type RowContext } from './file-row.ts';
import { listFooter } from './list-footer.ts';
import { RowWindow } from './row-window.ts';

/** A shorter list needs no filter. */
const MIN_ENTRIES_FOR_FILTER = 12;

/** One folder's entries, and what can be done with those ticked. Make a new one for each folder. */
@customElement('rd-file-list')
export class FileList extends LocalizedElement {
  static override styles = [baseStyles, fileListStyles, fileRowStyles];

  @property({ attribute: false }) manager!: FileManager;
  @property({ attribute: false }) actions!: FileActions;
  @state() private filter = '';
  @state() private showsHidden = false;
  @query('#all') private selectAll!: HTMLInputElement;
  private readonly ticks = new Ticks();
  private readonly rows = new RowWindow(this, () => this.renderRoot.querySelector('ul'));

  constructor() {
    super();
    watch(this, () => this.manager.state);
  }

  override render() {
    const { entries, unlisted, error } = this.manager.state.value;
    const filter = foldCase(this.filter.trim());
    const listed = entries?.filter((entry) => this.showsHidden || !isClutter(entry)) ?? [];
    const shown = listed.filter(({ name }) => foldCase(name).includes(filter));
    const retry = html`<button class="small" @click=${() => this.manager.refresh()}>
      ${msg('Try again')}
    </button>`;
    const footer = listFooter({
      clutter: entries?.filter(isClutter).length ?? 0,
      showsClutter: this.showsHidden,
      showClutter: (shows) => (this.showsHidden = shows),
      unlisted,
      mayHideFiles: this.manager.card.mayHideFiles,
    });
    return html`<div class="bar">${this.renderTools(shown, listed.length)}<slot></slot></div>
      <div role="status" class="state live">
        ${entries || error ? nothing : busyNotice(msg('Reading the folder…'))}
      </div>
      ${error ? html`<div class="state">${failureNotice(explain(error), retry)}</div>` : nothing}
      ${entries && [this.renderRows(shown), footer]}`;
  }

  private renderTools(shown: PathEntry[], listedCount: number) {
    const ticked = this.ticks.among(shown);
    const summary =
      ticked.length > 0
        ? msg(str`${formatNumber(ticked.length)} selected`)
        : plural(shown.length, (count) => ({
            one: msg(str`${count} item`),
            other: msg(str`${count} items`),
          }));
    return html`<div class="tools row">
      <input
        id="all"
        type="checkbox"
        aria-label=${msg('Select all')}
        .checked=${live(ticked.length > 0 && ticked.length === shown.length)}
        .indeterminate=${live(ticked.length > 0 && ticked.length < shown.length)}
        @change=${(event: Event) => this.setTicks(isChecked(event) ? shown : [])}
      />
      <span class="summary hint" aria-live="polite"
        >${this.manager.state.value.entries && summary}</span
      >
      ${ticked.length > 0 ? this.renderActions(ticked) : this.renderFilter(listedCount)}
    </div>`;
  }

  private renderFilter(listedCount: number) {
    if (listedCount < MIN_ENTRIES_FOR_FILTER && !this.filter) return nothing;
    return html`<input
      type="search"
      aria-label=${msg('Filter by name')}
      placeholder=${msg('Filter by name')}
      .value=${this.filter}
      @input=${(event: Event) => (this.filter = valueOf(event))}
    />`;
  }

  private renderActions(ticked: PathEntry[]) {
    const { actions } = this;
    const action = (label: string, symbol: IconName, act: () => Promise<void>, look = '') =>
      html`<button
        class="quiet small ${look}"
        aria-label=${label}
        title=${label}
        @click=${() => this.perform(act)}
      >
        ${icon(symbol)}<span>${label}</span>
      </button>`;
    return [
      action(msg('Download'), 'download', () => actions.download(ticked)),
      ticked.length === 1
        ? action(msg('Rename'), 'edit', () => actions.rename(ticked[0]!))
        : nothing,
      action(msg('Move'), 'move', () => actions.move(ticked)),
      action(msg('Copy'), 'copy', () => actions.copy(ticked)),
      action(msg('Delete'), 'trash', () => actions.delete(ticked), 'danger'),
    ];
  }

  private renderRows(shown: PathEntry[]) {
    if (shown.length === 0) {
      return html`<div class="empty">
        ${icon(this.filter ? 'search' : 'folder')}
        <h2>${this.filter ? msg('No name matches') : msg('This folder is empty')}</h2>
        <p>
          ${this.filter ? msg('Try fewer letters.') : msg('Drop files or folders here to upload them.')}
        </p>
      </div>`;
    }
    const context: RowContext = {
      state: this.manager.state.value,
      display: cardDisplayFor(this.manager.connection.model),
      rowCount: shown.length,
      isTicked: (entry) => this.ticks.has(entry),
      tick: (entry, { shiftKey }) => {
        this.ticks.toggle(entry, shiftKey ? shown : []);
        this.requestUpdate();
      },
      open: (entry) => void this.actions.open(entry),
    };
    const [start, end] = this.rows.rangeOf(shown.length);
    this.style.setProperty('--rows-above', String(start));
    this.style.setProperty('--rows-below', String(shown.length - end));
    return html`<ul aria-label=${msg('Files and folders')}>
      ${repeat(
        shown.slice(start, end),
        ({ path }) => path,
        (entry, index) => fileRow(entry, start + index, context),
      )}
    </ul>`;
  }

  private setTicks(entries: readonly PathEntry[]) {
    this.ticks.set(entries);
    this.requestUpdate();
  }

  private async perform(act: () => Promise<void>) {
    await act();
    this.setTicks(this.ticks.among(this.manager.state.value.entries ?? []));
    await this.updateComplete;
    // The button has gone if what was ticked has, and has taken the focus with it.
    if (document.activeElement === document.body) this.selectAll.focus({ preventScroll: true });
  }
}
