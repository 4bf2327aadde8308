import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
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
      button {
        text-wrap: balance;
      }
      .bar {
        gap: var(--space-2) var(--space-4);
        padding: var(--space-3) var(--space-4);
      }
      .bar button.small {
        gap: var(--space-1);
        padding-inline: var(--space-2);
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
        /* One row and no frame, so that the screen's own buttons stay in view below. */
        .bar {
          gap: var(--space-1);
          margin-block: calc(-1 * var(--space-1));
          padding: 0;
          border: 0;
          background: none;
          box-shadow: none;
        }
        .bar .row {
          flex: 1 1 100%;
          flex-wrap: nowrap;
          align-items: stretch;
          gap: var(--space-1);
        }
        .bar button.small {
          flex: auto;
          min-height: 2.5rem;
          padding-inline: var(--space-1);
          font-size: 0.75rem;
          font-weight: 500;
        }
        .bar .motor {
          gap: var(--space-1);
          font-size: 0.75rem;
        }
        button .icon {
          display: none;
        }
      }
    `,
  ];

  @property({ type: Boolean }) compact = false;
  /** For the screen that offers Wi-Fi itself, and shows how connecting goes. */
  @property({ type: Boolean }) besidesWifi = false;

  constructor() {
    super();
    watch(this, () => this.services.connector.attempt);
  }

  override render() {
    const { besidesWifi } = this;
    const ways = waysToConnect(this.services).filter(({ id }) => !besidesWifi || id !== 'wifi');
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
      ${besidesWifi ? nothing : renderAttempt(this.services.connector.attempt.value)}
    </section>`;
  }
}
