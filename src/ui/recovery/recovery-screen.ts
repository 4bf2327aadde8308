import { css, html, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import type { Remedy } from '../../recovery/log/symptoms.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { watch } from '../shared/watch.ts';
import { DISPLAY } from '../shell/routes.ts';
import './cable-diagnosis.ts';
import './card-check.ts';
import type { CardCheck } from './card-check.ts';
import './log-view.ts';

@customElement('rd-recovery-screen')
export class RecoveryScreen extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .columns {
        display: grid;
        grid-template-columns: minmax(0, 1.25fr) minmax(0, 1fr);
        align-items: start;
        gap: var(--space-5);
      }
      .columns > .stack {
        gap: inherit;
      }
      @media (width < 52rem) {
        .columns {
          grid-template-columns: minmax(0, 1fr);
          gap: var(--space-4);
        }
      }
    `,
  ];

  @query('rd-card-check') private cardCheck!: CardCheck;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.capture);
  }

  override render() {
    const { connections, logWatch } = this.services;
    const capture = logWatch.capture.value;
    const card = html`<rd-card-check></rd-card-check>`;
    const cable = html`<rd-cable-diagnosis .onRemedy=${this.remedy}></rd-cable-diagnosis>`;
    const log = capture ? html`<rd-log-view .capture=${capture}></rd-log-view>` : nothing;
    // What the connection is good for comes first.
    const idle = connections.state.value.phase === 'idle';
    const hasCard = !idle && (connections.current !== undefined || capture?.answered);
    const [first, second] = hasCard ? [card, cable] : [cable, idle ? card : nothing];
    return html`<div class="stack">
      <div>
        <h1>Recovery</h1>
        <p class="muted">Find out what is wrong with a display, and put it right.</p>
      </div>
      <div class="columns">
        <div class="stack">${first}</div>
        <div class="stack">${second} ${log}</div>
      </div>
    </div>`;
  }

  private readonly remedy = async (remedy: Remedy) => {
    const { connections, connector } = this.services;
    if (!connections.current) await connector.openCard();
    if (!connections.current) return;
    await this.updateComplete;
    if (remedy === 'set-wifi') location.hash = DISPLAY.hash;
    else await this.cardCheck.check();
  };
}
