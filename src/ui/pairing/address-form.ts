import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { parseAddress } from '../../pairing/address.ts';
import { explainData } from '../messages/explain.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/**
 * Asks where a display is that could not be found.
 *
 * @fires address - With a usable one.
 */
@customElement('rd-address-form')
export class AddressForm extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        flex-basis: 100%;
      }
      input {
        flex: 1 1 9rem;
        width: 0;
        max-width: 16rem;
      }
      .invalid {
        color: var(--danger);
      }
    `,
  ];

  /** The last one known. */
  @property() address = '';
  @state() private isInvalid = false;
  @query('input') private input!: HTMLInputElement;

  override render() {
    const { message, advice } = explainData({ code: 'pairing/bad-address', facts: {} });
    return html`<form class="field" @submit=${this.submit}>
      <label for="address">${msg('Display’s address')}</label>
      <div class="row">
        <input
          id="address"
          inputmode="url"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-describedby="hint"
          aria-invalid=${this.isInvalid}
          .value=${this.address}
        />
        <button>${msg('Try again')}</button>
      </div>
      <p id="hint" class="hint">
        ${msg('The disc shows it in the mode “IP address”, and your router lists it.')}
      </p>
      ${this.isInvalid ? html`<p role="alert" class="hint invalid">${message} ${advice}</p>` : nothing}
    </form>`;
  }

  private submit(event: Event) {
    event.preventDefault();
    const address = parseAddress(this.input.value);
    this.isInvalid = !address;
    if (address) this.dispatchEvent(new CustomEvent('address', { detail: address }));
  }
}
