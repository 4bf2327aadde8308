import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { DisplayStatus, WifiStatus } from '../../connection/control.ts';
import { formatNumber } from '../messages/format.ts';
import '../rdlink/get-rdlink.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { SettingsPanel } from './settings-panel.ts';

const POLL_MS = 3000;

/** The address comes from the device, so nothing else may become a link. */
const IP_ADDRESS = /^(?!0\.)\d{1,3}(\.\d{1,3}){3}$/;

/** Which display this is and how it is doing. */
@customElement('rd-status-panel')
export class StatusPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      h1 {
        overflow-wrap: anywhere;
      }
    `,
  ];

  private poll?: ReturnType<typeof setInterval>;

  override connectedCallback() {
    super.connectedCallback();
    this.poll = setInterval(() => {
      // A cable that fails says so itself.
      if (this.awaitsNews) this.settings.look.refresh().catch(() => undefined);
    }, POLL_MS);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.poll);
  }

  /** Whether the display is still joining a network, or has yet to measure its rate. */
  private get awaitsNews(): boolean {
    const { status, connection } = this.settings;
    const { connections, transfers } = this.services;
    const isFree = connections.current === connection && transfers.transfers.value.length === 0;
    if (!status || !isFree) return false;
    return status.wifi.state === 'joining' || (connection.can.play && !status.framesPerSecond);
  }

  override render() {
    const { connection, status, saved } = this.settings;
    const model = connection.model ? this.display.name : undefined;
    const name = saved?.name;
    return html`<div class="stack tight">
      <div class="row spread">
        ${name ? html`<h1 translate="no">${name}</h1>` : html`<h1 translate=${model ? 'no' : nothing}>${model ?? msg('Display')}</h1>`}
        <div class="row">
          <rd-get-rdlink></rd-get-rdlink>
          ${status && connection.can.restart ? this.renderRestart() : nothing}
        </div>
      </div>
      <p class="hint">
        ${name && model ? html`<span translate="no">${model} · </span>` : nothing}${this.facts().join(' · ')}
      </p>
      ${status && renderOwnPage(status.wifi)} ${status && this.renderSafeStart(status)}
      ${this.renderUpdate()} ${this.activity.render()}
    </div>`;
  }

  private facts(): string[] {
    const { connection, status } = this.settings;
    if (!status) return [connection.model ? this.display.description : msg('Settings on the card')];
    const { wifi, hasCard, libraryVersion, framesPerSecond } = status;
    const rate = framesPerSecond && formatNumber(framesPerSecond, { maximumFractionDigits: 1 });
    return [
      describeWifi(wifi),
      hasCard ? msg('card ready') : msg('no card'),
      msg(str`RdLink ${libraryVersion}`),
      rate ? msg(str`${rate} frames a second, measured`) : '',
    ].filter(Boolean);
  }

  private renderRestart() {
    return html`<button class="small" @click=${this.submitting(() => this.restart())}>
      ${icon('refresh')}${msg('Restart')}
    </button>`;
  }

  private renderSafeStart({ safeStart }: DisplayStatus) {
    if (!safeStart) return nothing;
    const { modes } = this.display.card;
    const [safe, saved] = [modes[0]!.name, modes[safeStart.mode]?.name ?? String(safeStart.mode)];
    const [reason, nextStep] =
      safeStart.reason === 'crashed'
        ? [
            msg(str`The display crashed, so it started in “${safe}” and not in “${saved}”.`),
            msg(
              html`<a href="#/recovery">Check the card</a> for the cause, then choose the mode
                again.`,
            ),
          ]
        : [
            msg(
              str`The picture of “${saved}” would crash the display, so it started in “${safe}”.`,
            ),
            msg(
              html`Choose that mode with another picture, or
                <a href="#/recovery">repair the picture</a>.`,
            ),
          ];
    return html`<div role="status">
      ${notice('warning', html`<strong>${reason}</strong> ${nextStep} ${unplugRule()}`)}
    </div>`;
  }

  private renderUpdate() {
    const { rdLink, can } = this.settings.connection;
    if (!rdLink?.outdated) return nothing;
    return notice(
      can.verifyJoin ? 'info' : 'warning',
      html`<strong>${msg('An update for RdLink exists.')}</strong>
        ${can.verifyJoin ? nothing : msg(str`On this display, version ${rdLink.version} cannot tell whether it has joined a network.`)}
        ${msg('“Get RdLink” puts the new version into your firmware.')}`,
    );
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
        return () => `${msg('The display has restarted.')} ${unplugRule()}`;
      },
    );
  }
}

function renderOwnPage({ state, network, address }: WifiStatus) {
  const hasPage = (state === 'connected' || state === 'access-point') && IP_ADDRESS.test(address);
  const url = `http://${address}/`;
  const page = msg(
    html`While it spins, only
      <a href=${url} target="_blank" rel="noreferrer">the display’s own page</a> works.`,
  );
  const joinFirst = msg(str`To open it, join the network “${network}”.`);
  return html`<p class="hint">
    ${msg('When you are done:')} ${unplugRule()} ${hasPage ? page : nothing}
    ${hasPage && state === 'access-point' && network ? joinFirst : nothing}
  </p>`;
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
