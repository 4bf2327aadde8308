import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { watch } from '../shared/watch.ts';
import { renderAttempt, wayButton, waysToConnect } from './way-buttons.ts';

/** The ways to a display: as a block on the first screen, or `compact` as a bar above another. */
@customElement('rd-connect-panel')
export class ConnectPanel extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .ways button {
        flex: 1 1 40%;
        min-height: 2.75rem;
        padding-inline: var(--space-2);
      }
      .bar {
        gap: var(--space-2) var(--space-4);
        padding: var(--space-3) var(--space-4);
      }
      .motor {
        display: flex;
        gap: var(--space-2);
        font-size: var(--text-small);
      }
      .motor .icon {
        margin-top: 0.125rem;
        color: var(--warning);
      }
      @media (width < 34rem) {
        .bar .row,
        .bar button {
          flex: auto;
        }
        button .icon {
          display: none;
        }
      }
    `,
  ];

  @property({ type: Boolean }) compact = false;

  constructor() {
    super();
    watch(this, () => this.services.connector.attempt);
  }

  override render() {
    const ways = waysToConnect(this.services);
    const motor = html`<p class="motor">
      ${icon('warning')}<span
        >${msg(html`Switch the <strong>motor off</strong> before you plug in the cable.`)}</span
      >
    </p>`;
    return html`<section class="stack tight" aria-label=${msg('Connect')}>
      ${
        this.compact
          ? html`<div class="panel bar row spread">
              ${motor}
              <div class="row">${ways.map((way) => wayButton(way, 'small'))}</div>
            </div>`
          : html`<div class="ways row">${ways.map((way) => wayButton(way))}</div>
              ${motor} ${ways.map(({ limit }) => limit && html`<p class="hint">${limit}</p>`)}`
      }
      ${renderAttempt(this.services.connector.attempt.value)}
    </section>`;
  }
}
