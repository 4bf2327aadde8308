import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Capture } from '../../recovery/log-watch.ts';
import { sawStart } from '../../recovery/log/evidence.ts';
import { guidanceFor, isHealthyStock, type Guidance } from '../../recovery/log/guidance.ts';
import { symptomsOf, type Remedy, type Symptom } from '../../recovery/log/symptoms.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';
import { verdictHeading } from '../messages/verdict-heading.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { boardDiagram } from '../shared/board-diagram.ts';
import { icon } from '../shared/icon.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { watch } from '../shared/watch.ts';
import { mayDisconnect } from '../shell/disconnect.ts';
import { SETUP } from '../shell/routes.ts';
import { findingStyles } from './finding.styles.ts';
import { otherWaysStyles, renderOtherWays } from './other-ways.ts';
import { diagramFor, howToRestart, wordGuidance, wordSymptom } from './wording/log.ts';

/** What is on the cable, and what its log says is wrong. */
@customElement('rd-cable-diagnosis')
export class CableDiagnosis extends AppElement {
  static override styles = [
    baseStyles,
    findingStyles,
    otherWaysStyles,
    hostContents,
    css`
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

  /** Absent where there is no log, or it may be another display's. */
  @property({ attribute: false }) capture?: Capture;
  @property({ attribute: false }) onRemedy!: (remedy: Remedy) => Promise<void>;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.verdict);
  }

  override render() {
    const { capture } = this;
    const { phase } = this.services.connections.state.value;
    const verdict = this.services.logWatch.verdict.value;
    const onCable = phase === 'listening' || phase === 'away';
    if (capture?.answered && phase === 'connected') return nothing;
    const away = busyNotice(
      msg('The display is unplugged or restarting. RD Studio listens again once it is back.'),
    );
    return html`<section class="panel stack" aria-labelledby="heading">
        <h2 id="heading">${icon('plug')}${msg('From the cable')}</h2>
        <div role="status" class="live">${phase === 'away' ? away : nothing}</div>
        ${capture && onCable ? this.renderLive(verdict, capture) : this.renderEarlier()}
      </section>
      ${onCable ? renderOtherWays(verdict, () => void this.onRemedy('check-card')) : nothing}`;
  }

  private renderLive(verdict: Verdict, { evidence }: Capture) {
    const guidance = guidanceFor(verdict, evidence);
    const symptoms = symptomsOf(evidence, verdict.model);
    const isStock = verdict.kind === 'stock';
    const needsRestart = (isStock && !sawStart(evidence)) || verdict.kind === 'silence';
    const isWell = isStock && !needsRestart && symptoms.length === 0;
    const spinner = verdict.settled ? nothing : html`<span class="spinner"></span>`;
    const { remedy } = guidance;
    return html`<div role="status" class="stack">
      <div class="verdict stack tight">
        <h3>${spinner}${verdictHeading(verdict)}</h3>
        <p class="muted">${wordGuidance(guidance, verdict.model)}</p>
        ${diagramFor(guidance)}
      </div>
      ${needsRestart ? restartNotice(verdict) : nothing} ${this.renderSymptoms(symptoms)}
      ${isWell ? notice('good', msg('Its start-up log shows nothing wrong.')) : nothing}
      ${isHealthyStock(verdict, evidence) ? html`<div class="row"><a class="button" href=${SETUP.hash}>${SETUP.title()}</a></div>` : nothing}
      ${verdict.settled || verdict.followsLoop ? unplugNotice() : nothing}
      ${remedy ? html`<div class="row">${this.renderRemedy(remedy, 'primary')}</div>` : nothing}
    </div>`;
  }

  private renderEarlier() {
    const { capture } = this;
    const isConnected = this.services.connections.current !== undefined;
    const symptoms = capture && !capture.answered ? symptomsOf(capture.evidence) : [];
    if (symptoms.length > 0) {
      // With the card open, the next steps are on the card's side of the screen.
      const shown = symptoms.map((each) => (isConnected ? { ...each, remedy: undefined } : each));
      return html`<p class="muted">
          ${msg('The cable is disconnected. Its last log showed this:')}
        </p>
        ${this.renderSymptoms(shown)}`;
    }
    const invitation = isConnected
      ? msg(
          'Even unmodified firmware prints a log. Disconnect, then connect over USB, and RD Studio reads from it whether the card, the Wi-Fi, the clock or a picture is at fault.',
        )
      : msg(
          'Even unmodified firmware prints a log. Connect over USB, and RD Studio reads from it whether the card, the Wi-Fi, the clock or a picture is at fault.',
        );
    return html`<div class="empty">
      ${icon('rescue')}
      <h3>${msg('Let the display tell you')}</h3>
      <p>${invitation}</p>
    </div>`;
  }

  private renderSymptoms(symptoms: Symptom[]) {
    if (symptoms.length === 0) return nothing;
    return html`<ul class="findings" aria-label=${msg('What the log shows')}>
      ${symptoms.map((symptom, index) => this.renderSymptom(symptom, index === 0))}
    </ul>`;
  }

  private renderSymptom(symptom: Symptom, isFirst: boolean) {
    const { title, nextStep } = wordSymptom(symptom);
    const { remedy } = symptom;
    return html`<li class="fault">
      ${icon('warning')}
      <div class="stack tight">
        <h3>${title}</h3>
        <p>${nextStep}</p>
        ${remedy && html`<div class="row">${this.renderRemedy(remedy, isFirst ? 'small primary' : 'small')}</div>`}
      </div>
    </li>`;
  }

  private renderRemedy(remedy: NonNullable<Guidance['remedy']>, look: string) {
    const labels = {
      'check-card': msg('Open the card in a reader'),
      'set-wifi': msg('Set Wi-Fi on the card'),
      'choose-port': msg('Choose another port'),
    };
    const choosing = remedy === 'choose-port';
    const act = () => (choosing ? this.choosePort() : this.onRemedy(remedy));
    return html`<button class=${look} @click=${act}>
      ${icon(choosing ? 'plug' : 'card')}${labels[remedy]}
    </button>`;
  }

  private async choosePort() {
    const { services } = this;
    if (await mayDisconnect(services)) await services.connector.connectUsb({ choose: true });
  }
}

function restartNotice({ model }: Verdict) {
  return notice(
    'info',
    html`<strong>${msg('Restart it for a full diagnosis.')}</strong> ${howToRestart(model)}
      ${msg('RD Studio catches the port as it returns.')}
      ${model === 'rd56m' ? nothing : boardDiagram('esp-reset')}`,
  );
}

/** Follows every verdict, since a reset, an upload and the boot ROM all make it necessary. */
function unplugNotice() {
  return notice('warning', html`<strong>${msg('When you are done:')}</strong> ${unplugRule()}`);
}
