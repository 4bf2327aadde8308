import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { loadPart } from '../shared/load-part.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** The button "Get RdLink". Its dialog loads only once it is pressed. */
@customElement('rd-get-rdlink')
export class GetRdLink extends LocalizedElement {
  static override styles = baseStyles;

  @state() private open = false;
  @state() private failure?: unknown;

  override render() {
    return html`<button class="small" @click=${this.show}>
        ${icon('chip')}${msg('Get RdLink')}
      </button>
      ${this.failure ? lazyFailureNotice(this.failure) : nothing}
      ${this.open ? html`<rd-rdlink-dialog @close=${() => (this.open = false)}></rd-rdlink-dialog>` : nothing}`;
  }

  private async show() {
    try {
      await loadPart(import('./rdlink-dialog.ts'));
      [this.open, this.failure] = [true, undefined];
    } catch (error) {
      this.failure = error;
    }
  }
}
