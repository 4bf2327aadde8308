import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Capture } from '../../recovery/log-watch.ts';
import { sawStart } from '../../recovery/log/evidence.ts';
import { guidanceFor, howToRestart, type Guidance } from '../../recovery/log/guidance.ts';
import { symptomsOf, type Remedy, type Symptom } from '../../recovery/log/symptoms.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { findingStyles } from './finding.styles.ts';
import { otherWaysStyles, renderOtherWays } from './other-ways.ts';

const REMEDY_LABELS = {
  'check-card': 'Open the card in a reader',
  'set-wifi': 'Set Wi-Fi on the card',
  'choose-port': 'Choose another port',
};

const AWAY = 'The display is unplugged or restarting. RD Studio listens again once it is back.';

/** What is on the cable, and what its log says is wrong. */
@customElement('rd-cable-diagnosis')
export class CableDiagnosis extends AppElement {
  static override styles = [
    baseStyles,
    findingStyles,
    otherWaysStyles,
    css`
      :host {
        display: contents;
      }
      .verdict h3 {
        display: flex;
        align-items: center;
        gap: var(--space-3);
        font-size: 1.375rem;
        letter-spacing: -0.01em;
      }
      .spinner {
        color: var(--accent);
        font-size: 1rem;
      }
    `,
  ];

  @property({ attribute: false }) onRemedy!: (remedy: Remedy) => Promise<void>;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.verdict);
    watch(this, () => this.services.logWatch.capture);
  }

  override render() {
    const { connections, logWatch } = this.services;
    const { phase } = connections.state.value;
    const capture = logWatch.capture.value;
    const onCable = phase === 'listening' || phase === 'away';
    if (capture?.answered && phase === 'connected') return nothing;
    return html`<section class="panel stack" aria-labelledby="heading">
        <h2 id="heading">${icon('plug')}From the cable</h2>
        <div role="status" class="live">${phase === 'away' ? busyNotice(AWAY) : nothing}</div>
        ${capture && onCable ? this.renderLive(logWatch.verdict.value, capture) : this.renderEarlier(capture)}
      </section>
      ${onCable ? renderOtherWays(logWatch.verdict.value, () => void this.onRemedy('check-card')) : nothing}`;
  }

  private renderLive(verdict: Verdict, { evidence }: Capture) {
    const { text, remedy } = guidanceFor(verdict, evidence);
    const symptoms = symptomsOf(evidence, verdict.model);
    const isStock = verdict.kind === 'stock';
    const needsRestart = (isStock && !sawStart(evidence)) || verdict.kind === 'silence';
    const isWell = isStock && !needsRestart && symptoms.length === 0;
    return html`<div role="status" class="stack">
      <div class="verdict stack tight">
        <h3>${verdict.settled ? nothing : html`<span class="spinner"></span>`}${verdict.title}</h3>
        <p class="muted">${text}</p>
      </div>
      ${needsRestart ? restartNotice(verdict) : nothing} ${this.renderSymptoms(symptoms)}
      ${isWell ? notice('good', 'Its start-up log shows nothing wrong.') : nothing}
      ${remedy ? html`<div class="row">${this.renderRemedy(remedy, 'primary')}</div>` : nothing}
    </div>`;
  }

  private renderEarlier(capture: Capture | undefined) {
    const symptoms = capture && !capture.answered ? symptomsOf(capture.evidence) : [];
    if (symptoms.length > 0) {
      // With the card open, the next steps are on the card's side of the screen.
      const cardIsOpen = this.services.connections.current !== undefined;
      const shown = symptoms.map((each) => (cardIsOpen ? { ...each, remedy: undefined } : each));
      return html`<p class="muted">The cable is disconnected. Its last log showed this:</p>
        ${this.renderSymptoms(shown)}`;
    }
    return html`<div class="empty">
      ${icon('rescue')}
      <h3>Let the display tell you</h3>
      <p>
        Even unmodified firmware prints a log.
        ${this.services.connections.current ? 'Disconnect, then connect' : 'Connect'} over USB, and
        RD Studio reads from it whether the card, the Wi-Fi, the clock or a picture is at fault.
      </p>
    </div>`;
  }

  private renderSymptoms(symptoms: Symptom[]) {
    if (symptoms.length === 0) return nothing;
    return html`<ul class="findings" aria-label="What the log shows">
      ${symptoms.map(
        ({ title, nextStep, remedy }, index) =>
          html`<li class="fault">
            ${icon('warning')}
            <div class="stack tight">
              <h3>${title}</h3>
              <p>${nextStep}</p>
              ${remedy && html`<div class="row">${this.renderRemedy(remedy, index ? 'small' : 'small primary')}</div>`}
            </div>
          </li>`,
      )}
    </ul>`;
  }

  private renderRemedy(remedy: NonNullable<Guidance['remedy']>, look: string) {
    const choosing = remedy === 'choose-port';
    const act = () =>
      choosing ? this.services.connector.connectUsb({ choose: true }) : this.onRemedy(remedy);
    return html`<button class=${look} @click=${act}>
      ${icon(choosing ? 'plug' : 'card')}${REMEDY_LABELS[remedy]}
    </button>`;
  }
}

function restartNotice({ model }: Verdict) {
  return notice(
    'info',
    html`<strong>Restart it for a full diagnosis.</strong> ${howToRestart(model)} RD Studio catches
      the port as it returns.`,
  );
}
