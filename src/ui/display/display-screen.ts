import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { isMisread } from '../../player/player-file.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import '../pairing/pairing-panel.ts';
import '../player/formats-panel.ts';
import '../player/schedule-panel.ts';
import '../provisioning/fleet-panel.ts';
import '../rdlink/get-rdlink.ts';
import '../setup/closing-steps.ts';
import { afterTransfers } from '../shared/after-transfers.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { displayScreenStyles } from './display-screen.styles.ts';
import './display-stage.ts';
import './look-panel.ts';
import { renderRdLinkNote } from './rdlink-note.ts';
import { ScreenSettings } from './screen-settings.ts';
import './status-panel.ts';
import './time-panel.ts';
import './weather-panel.ts';
import './wifi-panel.ts';

@customElement('rd-display-screen')
export class DisplayScreen extends AppElement {
  static override styles = [baseStyles, displayScreenStyles];

  private readonly settings = new ScreenSettings(this, () => this.services);

  constructor() {
    super();
    afterTransfers(this, () => this.services.transfers, this.settings.read);
  }

  override render() {
    const settings = this.settings.state;
    if (!settings) return renderWaiting();
    const { saved, status, connection } = settings;
    const needsRepair = saved && (saved.misread.length > 0 || isMisread(saved.player));
    return keyed(
      settings,
      html`<div class="stack">
        <rd-status-panel .settings=${settings}></rd-status-panel>
        ${this.settings.renderReading()} ${needsRepair ? renderRepairNotice() : nothing}
        ${connection.rdLink?.outdated ? renderRdLinkNote(connection) : nothing}
        <div class="columns">
          <div class="disc stack">
            <rd-display-stage .settings=${settings}></rd-display-stage>
            ${(status ?? saved) && renderClosingSteps(settings)}
          </div>
          <div class="panels">${renderPanels(settings)}</div>
        </div>
      </div>`,
    );
  }
}

/** What this connection can use comes first. A note about an update of RdLink is above the panels. */
function renderPanels(settings: DisplaySettings) {
  const { saved, status, connection } = settings;
  const { can, rdLink } = connection;
  const look = html`<rd-look-panel class="wide" .settings=${settings}></rd-look-panel>`;
  const note = rdLink?.outdated ? nothing : renderRdLinkNote(connection);
  const pairing =
    can.pair || !can.changeWifi
      ? html`<rd-pairing-panel class="wide" .settings=${settings}></rd-pairing-panel>`
      : nothing;
  // Pairing keeps its place in the list once the card is read, or its panel would start afresh.
  if (!saved) return status ? [can.setLook ? look : nothing, nothing, pairing, note] : nothing;

  const online = html`<rd-wifi-panel .settings=${settings}></rd-wifi-panel>
    <rd-time-panel .settings=${settings}></rd-time-panel>`;
  const extras = html`<rd-weather-panel .settings=${settings}></rd-weather-panel>
    <rd-fleet-panel .settings=${settings}></rd-fleet-panel>`;
  const player = html`<rd-schedule-panel class="wide" .settings=${settings}></rd-schedule-panel>
    <rd-formats-panel class="wide" .settings=${settings}></rd-formats-panel>`;
  return [look, online, pairing, can.play ? [player, extras, note] : [extras, note, player]];
}

function renderClosingSteps(settings: DisplaySettings) {
  return html`<div class="panel stack">
    <h2>${icon('done')}${msg('When you are done')}</h2>
    <rd-closing-steps .settings=${settings}></rd-closing-steps>
  </div>`;
}

function renderWaiting() {
  return html`<div class="panel empty">
    ${icon('plug')}
    <h1>${msg('No settings yet')}</h1>
    <p>
      ${msg('They appear here once the display answers, which takes RdLink in its firmware. Without it, the guide shows another way in.')}
    </p>
    <div class="row">
      <a class="button small primary" href="#/setup">${msg('Set up my display')}</a>
      <a class="button small" href="#/recovery">${msg('Open Recovery')}</a>
      <rd-get-rdlink></rd-get-rdlink>
    </div>
  </div>`;
}

function renderRepairNotice() {
  return notice(
    'warning',
    html`<strong>${msg('The display misreads some settings on this card.')}</strong>
      ${msg('They are shown here as you meant them.')}
      <a href="#/recovery">${msg('Repair them in Recovery')}</a>`,
  );
}
