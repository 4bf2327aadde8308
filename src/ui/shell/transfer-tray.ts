import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Transfer } from '../../transfers/transfer-queue.ts';
import { formatDuration, formatSize } from '../messages/format.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { watch } from '../shared/watch.ts';

@customElement('rd-transfer-tray')
export class TransferTray extends AppElement {
  static override styles = [
    baseStyles,
    css`
      section.panel {
        display: var(--tray-display, block);
        position: fixed;
        left: var(--space-5);
        bottom: var(--space-5);
        z-index: 20;
        width: 24rem;
        max-height: 40dvh;
        overflow-y: auto;
        padding: var(--space-4);
        border-color: var(--line-strong);
        box-shadow: var(--shadow-raised);
      }
      ul {
        padding: 0;
      }
      li {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        align-items: center;
        gap: var(--space-1) var(--space-3);
      }
      .label {
        overflow: hidden;
        font-weight: 550;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      progress,
      .hint {
        grid-column: 1 / -1;
        font-variant-numeric: tabular-nums;
      }
      @media (width < 52rem) {
        section.panel {
          inset: auto var(--space-3) calc(4.5rem + env(safe-area-inset-bottom));
          width: auto;
        }
      }
    `,
  ];

  constructor() {
    super();
    watch(this, () => this.services.transfers.transfers);
    watch(this, () => this.services.connections.state);
  }

  override render() {
    const transfers = this.services.transfers.transfers.value;
    if (transfers.length === 0) return nothing;
    const { phase } = this.services.connections.state.value;
    const isPaused = phase === 'away' || phase === 'listening';
    return html`<section class="panel" aria-label=${msg('Transfers')}>
      <ul class="stack">
        ${repeat(
          transfers,
          ({ id }) => id,
          (transfer) => renderTransfer(transfer, isPaused),
        )}
      </ul>
    </section>`;
  }
}

function renderTransfer(transfer: Transfer, isPaused: boolean) {
  const { label, done, total, cancel } = transfer;
  const hint = isPaused ? msg('Paused until the same display is back') : describeProgress(transfer);
  return html`<li>
    <span class="label" role="status">${label()}</span>
    <button class="small" @click=${cancel}>${msg('Cancel')}</button>
    <progress aria-label=${label()} value=${total > 0 ? done / total : 0}></progress>
    <span class="hint">${hint}</span>
  </li>`;
}

function describeProgress({ started, done, total, bytesPerSecond, secondsLeft }: Transfer): string {
  if (!started) return msg('Waiting');
  if (total === 0) return msg('Starting');
  const amount = msg(str`${formatSize(done)} of ${formatSize(total)}`);
  if (bytesPerSecond === undefined || secondsLeft === undefined) return amount;
  const [rate, time] = [formatSize(bytesPerSecond), formatDuration(Math.ceil(secondsLeft))];
  return msg(str`${amount} · ${rate}/s · ${time} left`);
}
