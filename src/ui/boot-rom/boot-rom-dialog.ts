import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { ConnectAttempt } from '../../boot-rom/connect-attempt.ts';
import { explain } from '../messages/explain.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import '../shared/dialog.ts';
import { failureNotice } from '../shared/notice.ts';
import { mayDisconnect } from '../shell/disconnect.ts';
import { checkList, checkListStyles } from './check-list.ts';
import { buttonSteps, introduction, statusOf } from './guidance.ts';
import { reportButton } from './report-button.ts';

/** Leads the owner from opting in to the result of the self-test. It removes itself when done. */
@customElement('rd-boot-rom-dialog')
export class BootRomDialog extends AppElement {
  static override styles = [
    baseStyles,
    checkListStyles,
    css`
      :host {
        --dialog-width: 35rem;
      }
      details ol {
        margin-top: var(--space-2);
      }
    `,
  ];

  @state() private attempt?: ConnectAttempt;
  @query('#main-action') private mainAction?: HTMLElement;

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.attempt?.cancel();
  }

  override render() {
    const { attempt } = this;
    return html`<rd-dialog
      heading=${msg('Reach the card through the boot ROM')}
      @close=${() => this.remove()}
    >
      <div role="status" class="live">${attempt && statusOf(attempt.state.value)}</div>
      ${attempt ? this.renderAttempt(attempt) : this.renderOptIn()}
    </rd-dialog>`;
  }

  override updated() {
    // Each step replaces the button that had the focus.
    if (this.attempt && !this.matches(':focus-within')) this.mainAction?.focus();
  }

  private renderOptIn() {
    return html`${introduction()}
      <form id="opt-in" class="stack tight" @submit=${this.optIn}>
        <label class="check">
          <input type="checkbox" required />${msg('The motor is off, and the power supply is on')}
        </label>
        <label class="check">
          <input type="checkbox" required />${msg('I accept that files on the card could be lost')}
        </label>
      </form>
      <button slot="actions" @click=${() => this.remove()}>${msg('Cancel')}</button>
      <button slot="actions" class="primary" form="opt-in">${msg('Restart and test')}</button>`;
  }

  private renderAttempt(attempt: ConnectAttempt) {
    const state = attempt.state.value;
    const help = state.phase === 'entering' ? state.help : undefined;
    const foundNoRom = state.phase === 'failed' && attempt.checks.length === 0;
    return html`${state.phase === 'failed' ? failureNotice(explain(state.error), reportButton(attempt.report)) : nothing}
    ${checkList(attempt.checks)}
    ${
      (help ?? foundNoRom)
        ? html`<details ?open=${help === 'press-buttons' || foundNoRom}>
            <summary>${msg('Start the boot ROM by hand')}</summary>
            ${buttonSteps()}
          </details>`
        : nothing
    }
    ${this.renderActions(attempt, help !== undefined || foundNoRom)}`;
  }

  private renderActions(attempt: ConnectAttempt, mayChoose: boolean) {
    const { phase } = attempt.state.value;
    const isBusy = phase === 'entering' || phase === 'testing';
    const action = (label: string, look: string, run: () => unknown, id?: string) =>
      html`<button slot="actions" id=${id ?? nothing} class=${look} @click=${run}>
        ${label}
      </button>`;
    if (phase === 'connected')
      return action(msg('Done'), 'primary', () => this.remove(), 'main-action');
    const choose = mayChoose
      ? action(msg('Choose the port'), isBusy ? 'primary' : '', () => this.start(true))
      : nothing;
    return isBusy
      ? html`${action(msg('Cancel'), '', () => attempt.cancel(), 'main-action')}${choose}`
      : html`${choose}${action(msg('Try again'), 'primary', () => this.start(false), 'main-action')}`;
  }

  private async optIn(event: Event) {
    event.preventDefault();
    if (await mayDisconnect(this.services)) await this.start(false);
  }

  private async start(choose: boolean) {
    const earlier = this.attempt;
    earlier?.cancel();
    await earlier?.finished;
    if (this.attempt !== earlier || !this.isConnected) return;
    const { connections, browser } = this.services;
    this.attempt = new ConnectAttempt(connections, browser.serial, { choose });
    this.attempt.state.subscribe(() => this.requestUpdate());
  }
}
