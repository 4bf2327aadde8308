import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon, type IconName } from '../shared/icon.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { watch } from '../shared/watch.ts';

interface Way {
  label: string;
  icon: IconName;
  hint: string;
  look?: 'primary';
  open: () => Promise<void>;
}

/** The ways to a display: explained one by one, or `compact` as a bar above a screen. */
@customElement('rd-connect-panel')
export class ConnectPanel extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .ways {
        display: grid;
        grid-template-columns: auto 1fr;
        align-items: center;
        gap: var(--space-3) var(--space-4);
      }
      .ways button {
        justify-content: flex-start;
        min-height: 2.875rem;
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
        .ways {
          grid-template-columns: 1fr;
          row-gap: var(--space-1);
        }
        .ways .hint {
          margin-bottom: var(--space-3);
        }
        .bar .row,
        .bar button {
          flex: auto;
        }
        .bar button .icon {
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
    const attempt = this.services.connector.attempt.value;
    return html`<section class="stack" aria-label=${msg('Connect')}>
      ${this.compact ? this.renderBar() : this.renderExplained()}
      <div role="status" class="live">
        ${attempt.phase === 'opening' ? busyNotice(attempt.text()) : nothing}
        ${attempt.phase === 'unplug' ? notice('warning', html`<strong>${msg('Disconnected.')}</strong> ${unplugRule()}`) : nothing}
      </div>
      ${attempt.phase === 'failed' ? lazyFailureNotice(attempt.error) : nothing}
    </section>`;
  }

  private renderBar() {
    return html`<div class="panel bar row spread">
      <p class="motor">
        ${icon('warning')}<span
          >${msg(html`Switch the <strong>motor off</strong> before you plug in the cable.`)}</span
        >
      </p>
      <div class="row">${this.ways().map((way) => renderButton(way, 'small'))}</div>
    </div>`;
  }

  private renderExplained() {
    return html`${notice(
        'warning',
        html`<strong>${msg('Motor off before the cable goes in.')}</strong>
          ${msg('The USB socket is on the spinning board. Leave the power supply on. When you have finished, unplug the cable, switch the supply off and on, and only then start the motor.')}`,
      )}
      <div class="ways">
        ${this.ways().map(
          (way) =>
            html`${renderButton(way)}
              <p class="hint">${way.hint}</p>`,
        )}
      </div>`;
  }

  private ways(): Way[] {
    const { browser, connector } = this.services;
    const hasUsb = browser.serial ?? browser.usb;
    return [
      {
        label: msg('Connect over USB'),
        icon: 'plug',
        look: hasUsb && 'primary',
        hint: hasUsb
          ? msg('Full control with RdLink in the firmware; a diagnosis without it.')
          : msg('This browser has neither Web Serial nor WebUSB. Chrome and Edge do.'),
        open: () => connector.connectUsb(),
      },
      {
        label: msg('Open SD card'),
        icon: 'card',
        hint: browser.showDirectoryPicker
          ? msg('Put the card in a reader. Works with any firmware.')
          : msg('This browser has no folder access, so you get a zip to unpack onto the card.'),
        open: () => connector.openCard(),
      },
      {
        label: msg('Try the demo display'),
        icon: 'play',
        hint: msg('Explore everything, with no hardware.'),
        open: () => connector.openDemo(),
      },
    ];
  }
}

function renderButton(way: Way, size = '') {
  return html`<button class="${way.look ?? ''} ${size}" @click=${way.open}>
    ${icon(way.icon)}${way.label}
  </button>`;
}
