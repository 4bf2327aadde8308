import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Connection } from '../../connection/connection.ts';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';
import type { Capture } from '../../recovery/log-watch.ts';
import type { Remedy } from '../../recovery/log/symptoms.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { PerConnection } from '../shared/per-connection.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { watch } from '../shared/watch.ts';
import { mayDisconnect } from '../shell/disconnect.ts';
import { DISPLAY } from '../shell/routes.ts';
import './cable-diagnosis.ts';
import './card-check.ts';
import type { CardCheck } from './card-check.ts';
import './first-spin.ts';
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

  @query('rd-card-check') private cardCheck?: CardCheck;
  /** The card that the owner opened from the log's diagnosis, and so the same display's. */
  @state() private diagnosedCard?: Connection;
  private readonly card = new PerConnection(this, () => this.services, { create: () => true });

  constructor() {
    super();
    watch(this, () => this.services.logWatch.capture);
  }

  /** A log outlasts its cable, but is not shown beside a card that may be another display's. */
  private get capture(): Capture | undefined {
    const { current, state } = this.services.connections;
    const isRelated = !current || 'usb' in state.value || current === this.diagnosedCard;
    return isRelated ? this.services.logWatch.capture.value : undefined;
  }

  private get isPico(): boolean {
    const { connections, logWatch } = this.services;
    const { kind, model } = logWatch.verdict.value;
    // The RD56c's wrong socket has a Pico's USB ids.
    const heard = kind === 'wrong-socket' ? undefined : model;
    return (connections.current?.model ?? heard) === rd56m.id;
  }

  override render() {
    // Over Wi-Fi there is no log.
    const hasCable = !this.services.connections.search;
    const capture = hasCable ? this.capture : undefined;
    const card = html`<rd-card-check></rd-card-check>`;
    const diagnosis = html`<rd-cable-diagnosis
      .capture=${capture}
      .onRemedy=${this.remedy}
    ></rd-cable-diagnosis>`;
    const cable = hasCable ? diagnosis : nothing;
    const log = capture && keyed(capture.id, html`<rd-log-view .capture=${capture}></rd-log-view>`);
    // What the connection is good for comes first.
    const isIdle = this.services.connections.state.value.phase === 'idle';
    const [first, second] = this.card.state ? [card, cable] : [cable, isIdle ? card : nothing];
    return html`<div class="stack">
      <div>
        <h1>${msg('Recovery')}</h1>
        <p class="muted">${msg('Find out what is wrong with a display, and put it right.')}</p>
      </div>
      <div class="columns">
        <div class="stack">${first}</div>
        <div class="stack">
          ${second} ${log} ${this.isPico ? nothing : renderScrambledDisc(hasCable)}
        </div>
      </div>
      <rd-first-spin open .display=${this.isPico ? rd56m : rd56c}></rd-first-spin>
    </div>`;
  }

  private readonly remedy = async (remedy: Remedy) => {
    const { connections, connector } = this.services;
    if (!connections.current && (await mayDisconnect(this.services))) await connector.openCard();
    if (!connections.current) return;
    this.diagnosedCard = connections.current;
    await this.updateComplete;
    if (remedy === 'set-wifi') location.hash = DISPLAY.hash;
    else await this.cardCheck?.check();
  };
}

/** The one symptom that neither the log nor the card shows, so the screen names it unasked. */
function renderScrambledDisc(hasCable: boolean) {
  return html`<section class="panel stack tight" aria-labelledby="scrambled">
    <h2 id="scrambled">${icon('warning')}${msg('Is the disc scrambled, or far too bright?')}</h2>
    <p>${msg('Switch the power supply off at once, then on again.')}</p>
    <p class="hint">
      ${msg(str`After a reset, an upload, the boot ROM or a crash, the ${rd56c.name}’s LED chip can be out of step, and drive the LEDs at five times their limit.`)}
    </p>
    ${hasCable ? html`<p class="hint">${msg('To prevent it:')} ${unplugRule()}</p>` : nothing}
  </section>`;
}
