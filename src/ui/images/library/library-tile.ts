import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import {
  isSlideshow,
  MAX_NAME_LENGTH,
  type LibraryPicture,
} from '../../../library/library-picture.ts';
import { shownName } from '../../messages/picture-name.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { valueOf } from '../../shared/input-events.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';
import { libraryTileStyles } from './library-tile.styles.ts';
import { thumbnail, thumbnailStyles } from '../thumbnail.ts';

/** One picture of the library. It fires `open`, `toggle`, and `rename` with the new name. */
@customElement('rd-library-tile')
export class LibraryTile extends LocalizedElement {
  static override styles = [baseStyles, thumbnailStyles, libraryTileStyles];

  @property({ attribute: false }) picture!: LibraryPicture;
  @property({ type: Boolean }) selected = false;
  /** Whether it is in the editor. */
  @property({ type: Boolean }) current = false;

  @state() private renaming = false;
  @query('.renaming') private readonly nameField!: HTMLInputElement;
  @query('button') private readonly button!: HTMLButtonElement;

  async startRenaming(): Promise<void> {
    this.renaming = true;
    await this.updateComplete;
    this.nameField.focus();
    this.nameField.select();
  }

  override render() {
    const { source, animated } = this.picture;
    const name = shownName(this.picture.name);
    const badge = isSlideshow(source) ? icon('copy') : icon('play');
    return html`<button
        class=${this.selected ? 'selected' : ''}
        aria-label=${msg(str`Edit ${name}`)}
        aria-current=${this.current}
        @click=${() => this.dispatchEvent(new Event('open'))}
      >
        <span class="stage"> ${thumbnail(this.picture)} ${animated ? badge : nothing} </span>
        <span class="name" dir="auto" translate="no" title=${name}>${name}</span>
      </button>
      <input
        type="checkbox"
        aria-label=${msg(str`Select ${name}`)}
        .checked=${live(this.selected)}
        @change=${() => this.dispatchEvent(new Event('toggle'))}
      />
      ${this.renaming ? this.renderNameField() : nothing}`;
  }

  private renderNameField() {
    return html`<input
      class="renaming"
      aria-label=${msg('New name')}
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
}
