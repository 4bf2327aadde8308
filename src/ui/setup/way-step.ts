import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { suitsBootRom } from '../../recovery/log/guidance.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';
import '../boot-rom/boot-rom-guide.ts';
import { renderAttempt, wayButton, waysToConnect, type Way } from '../connect/way-buttons.ts';
import { verdictHeading } from '../messages/verdict-heading.ts';
import '../rdlink/get-rdlink.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { mayDisconnect } from '../shell/disconnect.ts';
import { RECOVERY } from '../shell/routes.ts';

/** One way in, named by what the owner has. */
interface Choice {
  has: string;
  how?: string;
  control: unknown;
}

/** The guide's first step. The choices are in the order in which they are recommended. */
@customElement('rd-way-step')
export class WayStep extends AppElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        padding: 0;
        list-style: none;
      }
      li {
        display: grid;
        justify-items: start;
        gap: var(--space-2);
        padding: var(--space-3) var(--space-4);
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      h2 {
        font-size: 1rem;
      }
      /* The last two need no explanation, and share a row so that all are in the first screenful. */
      .all {
        display: grid;
        grid-template-columns: 1fr 1fr;
      }
      .all > :nth-child(-n + 2) {
        grid-column: span 2;
      }
      .all > :nth-child(n + 3) {
        align-content: space-between;
      }
      li:first-child {
        border-color: var(--accent);
      }
      @media (width < 34rem) {
        .all > :nth-child(n + 3) {
          align-content: stretch;
          justify-items: stretch;
          padding: 0;
          border: 0;
        }
        .all > :nth-child(n + 3) :is(.row:has(h2), .icon) {
          display: none;
        }
        .all > :nth-child(n + 3) button {
          flex: 1;
          align-self: stretch;
          padding-inline: var(--space-2);
          text-wrap: balance;
        }
      }
    `,
  ];

  constructor() {
    super();
    watch(this, () => this.services.connector.attempt);
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.verdict);
  }

  override render() {
    const { connections, connector, logWatch } = this.services;
    const verdict = logWatch.verdict.value;
    const isStock = connections.state.value.phase === 'listening' && verdict.kind === 'stock';
    const choices = isStock ? this.choicesForStock(verdict) : this.choices();
    return html`<div class="stack">
      <div role="status" class="live">${isStock ? stockNotice(verdict) : nothing}</div>
      ${renderAttempt(connector.attempt.value)}
      <ul class="stack tight ${isStock ? '' : 'all'}">
        ${choices.map(
          ({ has, how, control }, index) =>
            html`<li>
              <div class="row">
                <h2>${has}</h2>
                ${index === 0 ? html`<span class="badge">${msg('Recommended')}</span>` : nothing}
              </div>
              ${how && html`<p class="hint">${how}</p>`} ${control}
            </li>`,
        )}
      </ul>
    </div>`;
  }

  private choices(): Choice[] {
    return waysToConnect(this.services).map((way, index) => ({
      ...describe(way),
      control: html`<div class="row">
        ${this.button(way, index === 0 ? 'primary' : '')}
        ${way.id === 'usb' ? html`<rd-get-rdlink></rd-get-rdlink>` : nothing}
      </div>`,
    }));
  }

  /** The cable is no way in, so these are what is left. */
  private choicesForStock(verdict: Verdict): Choice[] {
    const { serial, isAndroid } = this.services.browser;
    const card = waysToConnect(this.services).find(({ id }) => id === 'card')!;
    const reader = {
      has: describe(card).has,
      how: msg('Unplug the cable, switch the display off, and put its card in the reader.'),
      control: this.button(card, 'primary'),
    };
    const rdLink = {
      has: msg('I can upload its firmware'),
      how: msg('With RdLink in it, everything works over this cable.'),
      control: html`<rd-get-rdlink></rd-get-rdlink>`,
    };
    const bootRom = {
      has: msg('I have neither'),
      control: html`<rd-boot-rom-guide></rd-boot-rom-guide>`,
    };
    return suitsBootRom(verdict) && serial && !isAndroid
      ? [reader, rdLink, bootRom]
      : [reader, rdLink];
  }

  /** The owner may have come back here to take another way. */
  private button(way: Way, look: string) {
    const open = async () => {
      if (await mayDisconnect(this.services)) await way.open();
    };
    return wayButton({ ...way, open }, look);
  }
}

function describe({ id, limit }: Way): Omit<Choice, 'control'> {
  switch (id) {
    case 'card':
      return {
        has: msg('I have a card reader'),
        how: `${msg('Switch the display off, and put its card in the reader.')} ${limit ?? ''}`,
      };
    case 'usb':
      return {
        has: msg('I have only a cable'),
        how: limit ?? msg('Motor off, power on. On the RD56c, use the socket marked ESP.'),
      };
    case 'wifi':
      return { has: msg('I have paired it') };
    case 'demo':
      return { has: msg('I have no display yet') };
  }
}

function stockNotice(verdict: Verdict) {
  return notice(
    'info',
    html`<strong>${verdictHeading(verdict)}.</strong>
      ${msg('It runs, but takes no commands over USB.')}
      <a href=${RECOVERY.hash}>${msg('Its log is in Recovery')}</a>`,
  );
}
