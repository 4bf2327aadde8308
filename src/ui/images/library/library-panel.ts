import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { LibraryPicture } from '../../../library/library-picture.ts';
import { findNumberedFrames } from '../../../library/intake/numbered-frames.ts';
import { search } from '../../../library/search.ts';
import { formatNumber } from '../../messages/format.ts';
import { language } from '../../messages/language.ts';
import { AppElement } from '../../shared/app-element.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { isChecked } from '../../shared/input-events.ts';
import { notice } from '../../shared/notice.ts';
import { watch } from '../../shared/watch.ts';
import { LibraryActions } from './library-actions.ts';
import { libraryPanelStyles } from './library-panel.styles.ts';
import './library-tile.ts';
import type { LibraryTile } from './library-tile.ts';
import { offer, offerStyles } from '../notices.ts';
import { tileGrid, tileGridStyles } from './tile-grid.ts';
import { libraryHeader, selectionButtons } from './toolbars.ts';
import type { Workspace } from '../workspace.ts';

type Pictures = readonly LibraryPicture[];

/** The owner's pictures. It fires `edit` with one of them. */
@customElement('rd-library-panel')
export class LibraryPanel extends AppElement {
  static override styles = [baseStyles, offerStyles, tileGridStyles, libraryPanelStyles];

  @property({ attribute: false }) workspace!: Workspace;
  /** The id of the picture in the editor. */
  @property({ attribute: false }) current?: string;

  @state() private query = '';
  /** In the order of selecting, which a slideshow takes over. */
  @state() private selectedIds: ReadonlySet<string> = new Set();

  private readonly actions = new LibraryActions(
    this,
    () => this.workspace,
    (picture) => {
      this.select([]);
      this.open(picture);
    },
  );

  constructor() {
    super();
    watch(this, () => this.workspace.library.state);
    watch(this, () => this.workspace.display.choice);
    watch(this, () => this.workspace.eviction.isDue);
    watch(this, () => this.services.connections.state);
  }

  /** Selects just these, and makes sure that no search hides them. */
  reveal(pictures: Pictures): void {
    this.query = '';
    this.select(pictures);
  }

  override focus(): void {
    this.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
  }

  override render() {
    const { pictures } = this.workspace.library.state.value;
    const found = search(pictures, this.query);
    const selected = this.selectedAmong(found);
    const header = {
      actions: this.actions,
      inbox: this.services.inbox,
      query: this.query,
      search: (query: string) => (this.query = query),
    };
    return html`<section class="panel stack" aria-label=${msg('Library')}>
      ${libraryHeader(pictures, header)} ${this.renderEvictionWarning()}
      ${found.length > 0 ? this.renderSelection(found, selected) : nothing}
      <div role="status" class="live">${this.renderAnimationOffer(selected)}</div>
      ${this.actions.render()}
      ${found.length > 0 ? this.renderTiles(found) : html`<p class="muted" role="status">${this.whyEmpty()}</p>`}
    </section>`;
  }

  /** A library that cannot be stored at all has a notice of its own. */
  private renderEvictionWarning() {
    const { library, eviction } = this.workspace;
    const { pictures, saveProblem } = library.state.value;
    if (!eviction.isDue.value || pictures.length === 0 || saveProblem) return nothing;
    const dismiss = () => {
      eviction.dismiss();
      this.focus();
    };
    const exportCopy = () => {
      this.actions.export(pictures);
      dismiss();
    };
    return notice(
      'info',
      html`<strong>${msg('This browser may clear the library.')}</strong>
        ${msg('Safari does after seven days without a visit, others when space runs out. Export a copy, or install RD Studio from the browser’s menu.')}
        <div class="row">
          <button class="small" ?disabled=${this.actions.busy} @click=${exportCopy}>
            ${msg('Export a copy')}
          </button>
          <button class="small" @click=${dismiss}>${msg('Got it')}</button>
        </div>`,
    );
  }

  private renderSelection(found: Pictures, selected: Pictures) {
    const { library, display } = this.workspace;
    const context = {
      actions: this.actions,
      services: this.services,
      displayId: display.choice.value.id,
      current: this.current === undefined ? undefined : library.get(this.current),
      rename: () => this.renameSelected(),
      remove: () => this.delete(selected),
    };
    const any = selected.length > 0;
    const count = formatNumber(selected.length);
    return html`<div class="row selection">
      <label class="check">
        <input
          type="checkbox"
          .checked=${live(selected.length === found.length)}
          .indeterminate=${live(any && selected.length < found.length)}
          @change=${(event: Event) => this.select(isChecked(event) ? found : [])}
        />
        ${msg('Select all')}
      </label>
      <span class="muted count" role="status"
        >${any ? msg(str`${count} selected`) : msg('Open a picture to edit it')}</span
      >
      ${any ? selectionButtons(selected, context) : nothing}
    </div>`;
  }

  /** Guarded, because comparing a large selection's names would slow each step of a slider. */
  private renderAnimationOffer(selected: Pictures) {
    const { actions } = this;
    if (actions.busy) return nothing;
    return guard([this.selectedIds, selected.length, language.value], () => {
      const series = findNumberedFrames(selected);
      if (!series) return nothing;
      const count = formatNumber(series.frames.length);
      return offer(
        msg(
          str`${count} of these are numbered. If they are frames, one animation can take their place.`,
        ),
        msg('Make animation'),
        () => actions.makeAnimation(series),
      );
    });
  }

  private renderTiles(found: Pictures) {
    const { selectedIds, current, workspace } = this;
    const tile = (picture: LibraryPicture) =>
      html`<rd-library-tile
        role="listitem"
        .picture=${picture}
        ?selected=${selectedIds.has(picture.id)}
        .current=${picture.id === current}
        @open=${() => this.open(picture)}
        @rename=${({ detail }: CustomEvent<string>) => workspace.library.rename(picture.id, detail)}
        @toggle=${() => this.toggle(picture.id)}
      ></rd-library-tile>`;
    return tileGrid(found, [selectedIds, current], tile);
  }

  private whyEmpty(): string {
    const { loaded, pictures } = this.workspace.library.state.value;
    if (pictures.length > 0) return msg(str`No picture matches “${this.query}”.`);
    return loaded
      ? msg('Whatever you add is kept here, in this browser, to edit or send again later.')
      : msg('Opening the library…');
  }

  /** Actions reach only what the search shows, so nothing out of sight is deleted. */
  private selectedAmong(found: Pictures): Pictures {
    if (this.selectedIds.size === 0) return [];
    const byId = new Map(found.map((picture) => [picture.id, picture]));
    return [...this.selectedIds].flatMap((id) => byId.get(id) ?? []);
  }

  private open(picture: LibraryPicture): void {
    this.dispatchEvent(new CustomEvent('edit', { detail: picture }));
  }

  private select(pictures: Pictures): void {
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

  private delete(pictures: Pictures): void {
    this.actions.delete(pictures);
    this.select([]);
    // The button that had the focus is about to go.
    this.focus();
  }
}
