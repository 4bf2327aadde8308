import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { MAX_NAME_LENGTH, type LibraryPicture } from '../../library/library-picture.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { valueOf } from '../shared/input-events.ts';
import { libraryTileStyles } from './library-tile.styles.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** One picture of the library. It fires `open`, `toggle`, and `rename` with the new name. */
@customElement('rd-library-tile')
export class LibraryTile extends LocalizedElement {
  static override styles = [baseStyles, libraryTileStyles];

  @property({ attribute: false }) picture!: LibraryPicture;
  @property({ type: Boolean }) selected = false;
  /** Whether it is in the editor. */
  @property({ type: Boolean }) current = false;

  @state() private renaming = false;
  @query('.renaming') private readonly nameField!: HTMLInputElement;
  @query('button') private readonly button!: HTMLButtonElement;

  private thumbnail?: { blob: Blob; url: string };

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.showThumbnail(undefined);
  }

  async startRenaming(): Promise<void> {
    this.renaming = true;
    await this.updateComplete;
    this.nameField.focus();
    this.nameField.select();
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.showThumbnail(this.picture.thumbnail);
  }

  override render() {
    const { name, animated } = this.picture;
    const url = this.thumbnail?.url;
    return html`<button
        class=${this.selected ? 'selected' : ''}
        title=${name}
        aria-label="Edit ${name}"
        aria-current=${this.current}
        @click=${() => this.dispatchEvent(new Event('open'))}
      >
        <span class="stage">
          ${url ? html`<img class="disc" alt="" loading="lazy" draggable="false" src=${url} />` : html`<span class="disc"></span>`}
          ${animated ? icon('play') : nothing}
        </span>
        <span class="name" dir="auto">${name}</span>
      </button>
      <input
        type="checkbox"
        aria-label="Select ${name}"
        .checked=${live(this.selected)}
        @change=${() => this.dispatchEvent(new Event('toggle'))}
      />
      ${this.renaming ? this.renderNameField() : nothing}`;
  }

  private renderNameField() {
    return html`<input
      class="renaming"
      aria-label="New name"
      dir="auto"
      maxlength=${MAX_NAME_LENGTH}
      .value=${this.picture.name}
      @keydown=${this.leaveNameField}
      @blur=${this.finishRenaming}
    />`;
  }

  private leaveNameField(event: KeyboardEvent): void {
    if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') this.nameField.value = this.picture.name;
    this.button.focus();
  }

  private finishRenaming(event: Event): void {
    this.renaming = false;
    this.dispatchEvent(new CustomEvent('rename', { detail: valueOf(event) }));
  }

  private showThumbnail(blob: Blob | undefined): void {
    if (blob === this.thumbnail?.blob) return;
    if (this.thumbnail) URL.revokeObjectURL(this.thumbnail.url);
    this.thumbnail = blob && { blob, url: URL.createObjectURL(blob) };
  }
}
