import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { displayFor } from '../../displays/registry.ts';
import { search, type LibraryPicture } from '../../library/library-picture.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon, type IconName } from '../shared/icon.ts';
import { isChecked, takeFiles, valueOf } from '../shared/input-events.ts';
import { watch } from '../shared/watch.ts';
import { LibraryActions } from './library-actions.ts';
import { libraryPanelStyles } from './library-panel.styles.ts';
import './library-tile.ts';
import type { LibraryTile } from './library-tile.ts';
import type { Studio } from './studio.ts';

/** The owner's pictures. It fires `edit` with one of them. */
@customElement('rd-library-panel')
export class LibraryPanel extends AppElement {
  static override styles = [baseStyles, libraryPanelStyles];

  @property({ attribute: false }) studio!: Studio;
  /** The id of the picture in the editor. */
  @property({ attribute: false }) current?: string;

  @state() private query = '';
  @state() private selectedIds: ReadonlySet<string> = new Set();

  private readonly actions = new LibraryActions(this, () => this.studio);

  constructor() {
    super();
    watch(this, () => this.studio.library.state);
    watch(this, () => this.studio.display.choice);
    watch(this, () => this.services.connections.state);
  }

  /** Selects just these, and makes sure that no search hides them. */
  reveal(pictures: readonly LibraryPicture[]): void {
    this.query = '';
    this.select(pictures);
  }

  override focus(): void {
    this.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
  }

  override render() {
    const { pictures } = this.studio.library.state.value;
    const found = search(pictures, this.query);
    return html`<section class="panel stack" aria-label="Library">
      ${this.renderHeader(pictures)} ${found.length > 0 ? this.renderSelection(found) : nothing}
      ${this.actions.render()}
      ${found.length > 0 ? this.renderTiles(found) : html`<p class="muted" role="status">${this.whyEmpty()}</p>`}
    </section>`;
  }

  private renderHeader(pictures: readonly LibraryPicture[]) {
    const searchField = html`<div class="search">
      ${icon('search')}
      <input
        type="search"
        aria-label="Search the library"
        placeholder="Search"
        .value=${this.query}
        @input=${(event: Event) => (this.query = valueOf(event))}
      />
    </div>`;
    const any = pictures.length > 0;
    return html`<div class="row">
      <h2 tabindex="-1">
        Library ${any ? html`<span class="muted">${pictures.length}</span>` : nothing}
      </h2>
      ${any ? searchField : nothing}
      <label class="button small">
        ${icon('upload')}Import
        <input
          type="file"
          accept=".zip"
          aria-label="Import library"
          @change=${(event: Event) => this.services.inbox.deliver(takeFiles(event))}
        />
      </label>
      ${any ? this.renderAction('Export', 'library', 'archive', () => this.actions.export(pictures)) : nothing}
    </div>`;
  }

  /** Actions reach only what the search shows, so nothing out of sight is deleted. */
  private renderSelection(found: readonly LibraryPicture[]) {
    const selected = found.filter(({ id }) => this.selectedIds.has(id));
    return html`<div class="row selection">
      <label class="check">
        <input
          type="checkbox"
          .checked=${live(selected.length === found.length)}
          .indeterminate=${live(selected.length > 0 && selected.length < found.length)}
          @change=${(event: Event) => this.select(isChecked(event) ? found : [])}
        />
        Select all
      </label>
      <span class="muted count" role="status"
        >${selected.length > 0 ? `${selected.length} selected` : 'Open a picture to edit it'}</span
      >
      ${selected.length > 0 ? this.renderActions(selected) : nothing}
    </div>`;
  }

  private renderActions(selected: readonly LibraryPicture[]) {
    const { actions, services, studio } = this;
    const canSend = services.connections.current && displayFor(studio.display.choice.value.id).card;
    const action = (verb: string, name: IconName, act: () => void) =>
      this.renderAction(verb, 'selected', name, act);
    return html`<div class="row">
      ${canSend ? action('Send', 'send', () => actions.send(selected, services)) : nothing}
      ${action('Download', 'download', () => actions.download(selected))}
      ${action('Export', 'archive', () => actions.export(selected))}
      ${selected.length === 1 ? action('Rename', 'edit', () => this.renameSelected()) : nothing}
      ${action('Duplicate', 'copy', () => actions.duplicate(selected))}
      ${action('Delete', 'trash', () => this.delete(selected))}
    </div>`;
  }

  private renderAction(verb: string, object: string, name: IconName, act: () => void) {
    return html`<button
      class="small ${name === 'trash' ? 'danger' : ''}"
      aria-label="${verb} ${object}"
      aria-disabled=${this.actions.busy}
      @click=${() => this.actions.busy || act()}
    >
      ${icon(name)}${verb}
    </button>`;
  }

  private renderTiles(found: readonly LibraryPicture[]) {
    const tile = (picture: LibraryPicture) =>
      html`<li>
        <rd-library-tile
          .picture=${picture}
          ?selected=${this.selectedIds.has(picture.id)}
          .current=${picture.id === this.current}
          @open=${() => this.dispatchEvent(new CustomEvent('edit', { detail: picture }))}
          @rename=${({ detail }: CustomEvent<string>) => this.studio.library.rename(picture.id, detail)}
          @toggle=${() => this.toggle(picture.id)}
        ></rd-library-tile>
      </li>`;
    return html`<ul>
      ${repeat(found, ({ id }) => id, tile)}
    </ul>`;
  }

  private whyEmpty(): string {
    const { loaded, pictures } = this.studio.library.state.value;
    if (pictures.length > 0) return `No picture matches “${this.query}”.`;
    return loaded
      ? 'Whatever you add is kept here, in this browser, to edit or send again later.'
      : 'Opening the library…';
  }

  private select(pictures: readonly LibraryPicture[]): void {
    this.selectedIds = new Set(pictures.map(({ id }) => id));
  }

  private toggle(id: string): void {
    const ids = new Set(this.selectedIds);
    if (!ids.delete(id)) ids.add(id);
    this.selectedIds = ids;
  }

  private renameSelected(): void {
    void this.renderRoot.querySelector<LibraryTile>('rd-library-tile[selected]')?.startRenaming();
  }

  private delete(pictures: readonly LibraryPicture[]): void {
    this.actions.delete(pictures);
    this.select([]);
    // The button that had the focus is about to go.
    this.focus();
  }
}
