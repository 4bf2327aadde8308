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
import { count, formatInteger } from '../../support/format.ts';
import { explain } from '../messages/explain.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon, type IconName } from '../shared/icon.ts';
import { isChecked, valueOf } from '../shared/input-events.ts';
import { busyNotice, failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import type { FileActions } from './file-actions.ts';
import { fileListStyles } from './file-list.styles.ts';
import { fileRow, fileRowStyles, type RowContext } from './file-row.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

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

  constructor() {
    super();
    watch(this, () => this.manager.state);
  }

  override render() {
    const { entries, error } = this.manager.state.value;
    const filter = foldCase(this.filter.trim());
    const listed = entries?.filter((entry) => this.showsHidden || !isClutter(entry)) ?? [];
    const shown = listed.filter(({ name }) => foldCase(name).includes(filter));
    const retry = html`<button class="small" @click=${() => this.manager.refresh()}>
      Try again
    </button>`;
    return html`<div class="bar">${this.renderTools(shown, listed.length)}<slot></slot></div>
      <div role="status" class="state live">
        ${entries || error ? nothing : busyNotice('Reading the folder…')}
      </div>
      ${error ? html`<div class="state">${failureNotice(explain(error), retry)}</div>` : nothing}
      ${entries && [this.renderRows(shown), this.renderHidden(entries.filter(isClutter).length)]}`;
  }

  private renderTools(shown: PathEntry[], listedCount: number) {
    const ticked = this.ticks.among(shown);
    const summary =
      ticked.length > 0 ? `${formatInteger(ticked.length)} selected` : count(shown.length, 'item');
    return html`<div class="tools row">
      <input
        id="all"
        type="checkbox"
        aria-label="Select all"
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
      aria-label="Filter by name"
      placeholder="Filter by name"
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
      action('Download', 'download', () => actions.download(ticked)),
      ticked.length === 1 ? action('Rename', 'edit', () => actions.rename(ticked[0]!)) : nothing,
      action('Move', 'move', () => actions.move(ticked)),
      action('Copy', 'copy', () => actions.copy(ticked)),
      action('Delete', 'trash', () => actions.delete(ticked), 'danger'),
    ];
  }

  private renderRows(shown: PathEntry[]) {
    if (shown.length === 0) {
      return html`<div class="empty">
        ${icon(this.filter ? 'search' : 'folder')}
        <h2>${this.filter ? 'No name matches' : 'This folder is empty'}</h2>
        <p>${this.filter ? 'Try fewer letters.' : 'Drop files or folders here to upload them.'}</p>
      </div>`;
    }
    const context: RowContext = {
      state: this.manager.state.value,
      display: cardDisplayFor(this.manager.connection.model),
      isTicked: (entry) => this.ticks.has(entry),
      tick: (entry, { shiftKey }) => {
        this.ticks.toggle(entry, shiftKey ? shown : []);
        this.requestUpdate();
      },
      open: (entry) => void this.actions.open(entry),
    };
    return html`<ul aria-label="Files and folders">
      ${repeat(
        shown,
        ({ path }) => path,
        (entry) => fileRow(entry, context),
      )}
    </ul>`;
  }

  private renderHidden(hiddenCount: number) {
    if (hiddenCount === 0) return nothing;
    return html`<footer>
      <label class="check hint">
        <input
          type="checkbox"
          .checked=${this.showsHidden}
          @change=${(event: Event) => (this.showsHidden = isChecked(event))}
        />Show ${count(hiddenCount, 'hidden item')}
      </label>
    </footer>`;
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
