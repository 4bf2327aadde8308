import { msg } from '@lit/localize';
import { css, html, nothing, svg } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Network } from '../../connection/control.ts';
import { isLegacyEncoded, wifiText } from '../../connection/wifi-text.ts';
import { sameBytes } from '../../support/bytes.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** The weakest signal, in dBm, that earns each bar. */
const BARS = [
  { from: -Infinity, name: () => msg('weak signal') },
  { from: -78, name: () => msg('fair signal') },
  { from: -67, name: () => msg('good signal') },
  { from: -55, name: () => msg('excellent signal') },
];

/** The networks that a scan found. Fires `pick` with the chosen one. */
@customElement('rd-network-list')
export class NetworkList extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        max-height: 15rem;
        overflow-y: auto;
        padding: var(--space-1);
        border: 1px solid var(--line);
        border-radius: var(--radius);
        list-style: none;
      }
      button {
        width: 100%;
        gap: var(--space-3);
        padding-inline: var(--space-3);
        outline-offset: -2px;
      }
      .name {
        flex: 1;
        overflow-wrap: anywhere;
        text-align: start;
        white-space: pre-wrap;
      }
      .bars {
        stroke: var(--accent);
        stroke-width: 3;
      }
      .bars .off {
        stroke: var(--line);
      }
    `,
  ];

  @property({ attribute: false }) networks: readonly Network[] = [];
  @property({ attribute: false }) chosen: Uint8Array = new Uint8Array();

  override render() {
    return html`<ul aria-label=${msg('Networks in range')}>
      ${this.networks.map((network) => this.renderNetwork(network))}
    </ul>`;
  }

  private renderNetwork(network: Network) {
    const { name, signal, secured } = network;
    const strength = BARS.findLastIndex(({ from }) => signal >= from);
    const bars = BARS.map(
      (_, bar) =>
        svg`<path class=${bar > strength ? 'off' : ''} d="M${4 + bar * 5.3} 19v-${2 + bar * 4}" />`,
    );
    const pick = () => this.dispatchEvent(new CustomEvent('pick', { detail: network }));
    return html`<li>
      <button
        type="button"
        class="quiet"
        aria-pressed=${sameBytes(name, this.chosen)}
        @click=${pick}
      >
        <svg class="icon bars" viewBox="0 0 24 24" aria-hidden="true">${bars}</svg>
        <bdi class="name" translate="no">${wifiText(name)}</bdi>
        ${isLegacyEncoded(name) ? html`<span class="hint">${msg('older encoding')}</span>` : nothing}
        <span class="visually-hidden"
          >, ${BARS[strength]?.name()},
          ${secured ? msg('locked', { desc: 'A Wi-Fi network with a password' }) : nothing}</span
        >
        ${secured ? icon('lock') : html`<span class="hint">${msg('open', { desc: 'A Wi-Fi network without a password' })}</span>`}
      </button>
    </li>`;
  }
}
