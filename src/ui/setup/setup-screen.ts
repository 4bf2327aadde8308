import { msg } from '@lit/localize';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { STARTER_PICTURES, type CardPicture } from '../../artwork/catalogue.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { stepsToStart } from '../../setup/closing-steps.ts';
import '../card-reader/card-zip-bar.ts';
import '../connect/connect-panel.ts';
import { ScreenSettings } from '../display/screen-settings.ts';
import type { GuideStep } from '../display/settings-panel.ts';
import '../display/time-panel.ts';
import '../display/wifi-panel.ts';
import '../recovery/first-spin.ts';
import type { Report } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { DISPLAY } from '../shell/routes.ts';
import './closing-steps.ts';
import './picture-step.ts';
import { setupScreenStyles } from './setup-screen.styles.ts';
import { renderStage } from './setup-stage.ts';
import { STEPS, type StepId } from './steps.ts';
import './way-step.ts';

/** "Set up my display": leads through the forms and jobs that a new display needs. */
@customElement('rd-setup-screen')
export class SetupScreen extends AppElement {
  static override styles = [baseStyles, setupScreenStyles];

  @state() private step: StepId = 'way';
  @state() private picture = STARTER_PICTURES.image;
  /** What the step before this one saved. */
  @state() private report?: Report;
  @query('h1') private heading?: HTMLElement;
  private display = cardDisplayFor(undefined);
  private readonly settings = new ScreenSettings(
    this,
    () => this.services,
    ({ model }) => {
      this.display = cardDisplayFor(model);
      this.goTo('wifi');
    },
  );

  override connectedCallback() {
    super.connectedCallback();
    if (!this.settings.state) this.goTo('way');
  }

  override willUpdate() {
    // The last step stays, since following it ends the connection.
    if (!this.settings.state && this.step !== 'start') this.goTo('way');
  }

  override render() {
    const { step, display, report } = this;
    const settings = this.settings.state;
    const isIdle = this.services.connections.state.value.phase === 'idle';
    const isShown = step === 'picture' || settings?.saved?.selections.image === this.picture.path;
    const isRunning =
      step === 'start' && settings && stepsToStart(settings.connection).length === 0;
    const artwork = isShown ? this.picture.artwork : undefined;
    return html`<div class="beside-stage">
      ${renderStage({ step, display, settings, artwork })}
      <div class="stack">
        ${step === 'start' && isIdle ? html`<rd-connect-panel compact></rd-connect-panel>` : nothing}
        <div class="panel stack">
          ${this.renderProgress()}
          <div role="status" class="live">${report ? notice('good', report()) : nothing}</div>
          <h1 tabindex="-1">${isRunning ? msg('That is all') : STEPS[this.index]!.heading()}</h1>
          ${this.renderStep(settings)}
        </div>
        ${step === 'start' ? html`<rd-first-spin .display=${display} @sent=${this.followTestPicture}></rd-first-spin>` : nothing}
      </div>
    </div>`;
  }

  override updated(changed: PropertyValues) {
    if (!changed.get('step')) return;
    // The button that had the focus has gone.
    this.heading?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }

  private get index(): number {
    return STEPS.findIndex(({ id }) => id === this.step);
  }

  private renderProgress() {
    return html`<nav aria-label=${msg('Steps')}>
      <ol>
        ${STEPS.map(
          ({ id, name }, index) =>
            html`<li>
              <button
                class=${index <= this.index ? 'reached' : ''}
                aria-current=${id === this.step ? 'step' : 'false'}
                ?disabled=${!this.settings.state && id !== 'way' && id !== this.step}
                @click=${() => this.goTo(id)}
              >
                ${name()}
              </button>
            </li>`,
        )}
      </ol>
    </nav>`;
  }

  private renderStep(settings?: DisplaySettings) {
    if (this.step === 'start') return this.renderClosing(settings);
    if (this.step === 'way' || !settings) {
      const next = html`<button @click=${() => this.move(1)}>${msg('Next')}</button>`;
      return html`<rd-way-step></rd-way-step>${settings && html`<div class="row">${next}</div>`}`;
    }
    if (!settings.saved) return this.settings.renderReading();
    const step = this.guideStep(settings);
    const forms = {
      wifi: html`<rd-wifi-panel .settings=${settings} .step=${step}></rd-wifi-panel>`,
      time: html`<rd-time-panel .settings=${settings} .step=${step}></rd-time-panel>`,
      picture: html`<rd-picture-step
        .settings=${settings}
        .step=${step}
        .chosen=${this.picture}
        @choose=${({ detail }: CustomEvent<CardPicture>) => (this.picture = detail)}
      ></rd-picture-step>`,
    };
    return keyed(settings, forms[this.step]);
  }

  private guideStep(settings: DisplaySettings): GuideStep {
    const { step } = this;
    const skip = () => {
      if (step === 'wifi' || step === 'time') settings[step].discard();
      this.move(1);
    };
    return {
      buttons: (busy) =>
        html`<div class="row spread">
          ${this.renderBack()}
          <div class="row">
            <button type="button" class="quiet" ?disabled=${busy} @click=${skip}>
              ${msg('Skip')}
            </button>
            <button class="primary" aria-disabled=${busy}>${msg('Next')}</button>
          </div>
        </div>`,
      // A slow save may end after the owner has gone to another step, or another display.
      done: (report) => {
        if (this.step === step && this.settings.state === settings) this.move(1, report);
      },
    };
  }

  private renderClosing(settings?: DisplaySettings) {
    const connection = settings?.connection;
    return html`<rd-closing-steps .settings=${settings}></rd-closing-steps>
      ${connection?.packChanges && html`<rd-card-zip-bar .connection=${connection}></rd-card-zip-bar>`}
      <div class="row spread">
        ${this.renderBack()}
        <button class=${connection?.packChanges ? '' : 'primary'} @click=${this.finish}>
          ${msg('Finish', { id: 'finish-the-guide' })}
        </button>
      </div>`;
  }

  private renderBack() {
    return html`<button
      type="button"
      class="icon-only"
      aria-label=${msg('Back')}
      title=${msg('Back')}
      @click=${() => this.move(-1)}
    >
      ${icon('back')}
    </button>`;
  }

  private followTestPicture() {
    this.report = undefined;
    this.settings.read();
  }

  private move(by: 1 | -1, report?: Report) {
    this.goTo(STEPS[this.index + by]!.id, report);
  }

  private goTo(step: StepId, report?: Report) {
    [this.step, this.report] = [step, report];
  }

  private finish() {
    location.hash = DISPLAY.hash;
    this.goTo('wifi');
  }
}
