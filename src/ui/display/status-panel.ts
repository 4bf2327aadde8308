import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import type { DisplayStatus, WifiStatus } from '../../connection/control.ts';
import type { Mode } from '../../displays/modes.ts';
import { formatNumber } from '../messages/format.ts';
import { describeStepsLeft } from '../setup/closing-wording.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { SettingsPanel } from './settings-panel.ts';

const POLL_MS = 3000;

/** Which display this is and how it is doing. */
@customElement('rd-status-panel')
export class StatusPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      .summary {
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        gap: var(--space-1) var(--space-4);
      }
      h1 {
        overflow-wrap: anywhere;
      }
      .summary p {
        flex: 1 1 18rem;
      }
      @media (width < 40rem) {
        .summary {
          justify-content: space-between;
        }
        .summary p {
          order: 1;
        }
      }
    `,
  ];

  private poll?: ReturnType<typeof setInterval>;

  override connectedCallback() {
    super.connectedCallback();
    this.poll = setInterval(() => {
      // The shell already reports a cable that fails.
      if (this.isStatusPending) this.settings.look.refresh().catch(() => undefined);
    }, POLL_MS);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.poll);
  }

  /** Whether the display is still joining a network, or has yet to get its rate. */
  private get isStatusPending(): boolean {
    const { status, connection } = this.settings;
    const { connections, transfers } = this.services;
    const isFree = connections.current === connection && transfers.transfers.value.length === 0;
    if (!status || !isFree) return false;
    return status.wifi.state === 'joining' || (connection.can.play && !status.framesPerSecond);
  }

  override render() {
    const { connection, status } = this.settings;
    const model = connection.model ? this.display.name : undefined;
    const name = connection.name.value || model;
    return html`<div class="stack tight">
      <div class="summary">
        <h1 translate=${name ? 'no' : nothing}>${name ?? msg('Display')}</h1>
        <p class="hint">
          ${model && name !== model ? html`<span translate="no">${model}</span> · ` : nothing}${this.facts().join(' · ')}
        </p>
        <div class="row">
          <a class="button small" href="#/setup">${msg('Set up my display')}</a>
          ${status && connection.can.restart ? this.renderRestart() : nothing}
        </div>
      </div>
      ${status && renderSafeStart(status, this.display.card.modes, connection)}
      ${this.activity.render()}
    </div>`;
  }

  private facts(): string[] {
    const { connection, status } = this.settings;
    if (!status) return [connection.model ? this.display.description : msg('Settings on the card')];
    const { wifi, hasCard, libraryVersion, framesPerSecond } = status;
    const rate = formatNumber(framesPerSecond ?? 0, { maximumFractionDigits: 1 });
    return [
      describeWifi(wifi),
      hasCard ? msg('card ready') : msg('no card'),
      msg(str`RdLink ${libraryVersion}`),
      ...(framesPerSecond ? [msg(str`${rate} frames a second`)] : []),
    ];
  }

  private renderRestart() {
    return html`<button class="small" @click=${this.submitting(() => this.restart())}>
      ${icon('refresh')}${msg('Restart')}
    </button>`;
  }

  private async restart() {
    const { connection } = this.settings;
    const agreed =
      this.services.transfers.transfers.value.length === 0 ||
      (await ask(
        {
          heading: msg('Restart during a transfer?'),
          body: msg('The transfer pauses, and carries on when the display is back.'),
          choices: [{ label: msg('Restart now'), value: true, look: 'primary' }],
        },
        connection.closed,
      ));
    if (!agreed) return;
    await this.activity.run(
      () => msg('Restarting…'),
      async () => {
        await connection.control?.restart();
        await this.settings.look.refresh();
        return () => `${msg('The display has restarted.')} ${describeStepsLeft(connection)}`;
      },
    );
  }
}

function describeWifi({ state, network, address }: WifiStatus): string {
  switch (state) {
    case 'connected':
      return msg(str`On “${network}” at ${address}`);
    case 'joining':
      return msg('Joining Wi-Fi');
    case 'access-point':
      return msg(str`Its own access point, at ${address}`);
    case 'offline':
      return msg('Not on Wi-Fi');
  }
}

/** Why the display is not in the mode that it had saved. */
function renderSafeStart(
  { safeStart }: DisplayStatus,
  modes: readonly Mode[],
  connection: Connection,
) {
  if (!safeStart) return nothing;
  const [safe, saved] = [modes[0]!.name, modes[safeStart.mode]?.name ?? String(safeStart.mode)];
  const { reason, nextStep } = {
    crashed: {
      reason: msg(str`The display crashed, so it started in “${safe}” and not in “${saved}”.`),
      nextStep: msg(
        html`<a href="#/recovery">Check the card</a> for the cause, then choose the mode again.`,
      ),
    },
    'bad-picture': {
      reason: msg(
        str`The picture of “${saved}” would crash the display, so it started in “${safe}”.`,
      ),
      nextStep: msg(
        html`Choose that mode with another picture, or
          <a href="#/recovery">repair the picture</a>.`,
      ),
    },
  }[safeStart.reason];
  const afterCrash =
    describeStepsLeft(connection) ||
    msg('If the disc is scrambled, switch the power supply off and on.');
  return html`<div role="status">
    ${notice('warning', html`<strong>${reason}</strong> ${nextStep} ${afterCrash}`)}
  </div>`;
}
