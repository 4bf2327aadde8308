import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { opensOnPhones } from '../../pairing/pairing-link.ts';
import { Activity } from '../shared/activity.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { Prompt } from '../shared/prompt.ts';
import { qrCode } from './qr-code.ts';

/** Shows the link that pairs another browser. Nothing keeps it once this closes. */
@customElement('rd-link-dialog')
export class LinkDialog extends Prompt<never> {
  static override styles = [
    baseStyles,
    css`
      .qr-code {
        align-self: center;
        width: min(17rem, 100%);
        border-radius: var(--radius);
        forced-color-adjust: none;
      }
      input {
        flex: 1 1 8rem;
        width: 0;
      }
    `,
  ];

  @query('input') private input!: HTMLInputElement;
  private readonly copying = new Activity(this);

  constructor(private readonly link: string) {
    super();
  }

  override render() {
    return html`<rd-dialog heading=${msg('Pair another browser')} @close=${this.dismiss}>
      ${opensOnPhones(this.link) ? this.renderCode() : notice('info', msg('There is no QR code, because a phone cannot open RD Studio at this computer’s own address. To pair a phone, open RD Studio at an https address, and connect over USB there. The link below is for other browsers on this computer.'))}
      <div class="field">
        <label for="link">${msg('Pairing link')}</label>
        <div class="row">
          <input id="link" readonly .value=${this.link} @focus=${() => this.input.select()} />
          <button autofocus @click=${this.copy}>${icon('copy')}${msg('Copy link')}</button>
        </div>
        <p class="hint">
          ${msg('It holds the key: whoever has it can read and change the whole card.')}
        </p>
      </div>
      ${this.copying.render()}
    </rd-dialog>`;
  }

  private renderCode() {
    return html`<p>${msg('Scan this with the phone, and open it in Chrome or Edge.')}</p>
      ${qrCode(this.link, msg('QR code of the pairing link'))}`;
  }

  private copy() {
    return this.copying.run(
      () => msg('Copying…'),
      async () => {
        await navigator.clipboard.writeText(this.link);
        return () => msg('Link copied.');
      },
    );
  }
}
