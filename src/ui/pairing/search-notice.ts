import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Search } from '../../connection/cable.ts';
import { mayHaveMoved } from '../../pairing/find-display.ts';
import { explain } from '../messages/explain.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { busyNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import './address-form.ts';

/** Shown while a display is away from Wi-Fi. */
@customElement('rd-search-notice')
export class SearchNotice extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      p {
        margin-top: var(--space-2);
      }
    `,
  ];

  @property({ attribute: false }) search!: Search;
  /** Until then it is most likely restarting, and there is nothing to do. */
  @property({ type: Boolean }) overdue = false;

  constructor() {
    super();
    watch(this, () => this.search.trouble);
  }

  override render() {
    const trouble = this.overdue ? this.search.trouble.value : undefined;
    return busyNotice(
      html`<strong>${msg('The Wi-Fi connection was interrupted.')}</strong>
        ${msg('RD Studio keeps looking for the display. Your edits and transfers are kept.')}
        ${trouble ? this.renderTrouble(trouble) : nothing}`,
    );
  }

  private renderTrouble(trouble: unknown) {
    const { message, advice } = explain(trouble);
    const form = html`<div class="row">
      <rd-address-form
        .address=${this.search.address}
        @address=${({ detail }: CustomEvent<string>) => this.search.tryAddress(detail)}
      ></rd-address-form>
    </div>`;
    return html`<p>${message} ${advice}</p>
      ${mayHaveMoved(trouble) ? form : nothing}`;
  }
}
