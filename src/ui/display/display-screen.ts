import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Connection } from '../../connection/connection.ts';
import { isMisread } from '../../player/player-file.ts';
import { DisplaySettings } from '../../settings/display-settings.ts';
import '../player/formats-panel.ts';
import '../player/schedule-panel.ts';
import '../provisioning/fleet-panel.ts';
import '../rdlink/get-rdlink.ts';
import { Activity } from '../shared/activity.ts';
import { afterTransfers } from '../shared/after-transfers.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { PerConnection } from '../shared/per-connection.ts';
import './display-stage.ts';
import { renderDonePanel } from './done-panel.ts';
import './look-panel.ts';
import './status-panel.ts';
import './time-panel.ts';
import './weather-panel.ts';
import './wifi-panel.ts';

@customElement('rd-display-screen')
export class DisplayScreen extends AppElement {
  static override styles = baseStyles;

  private readonly reading = new Activity(this);
  private readonly settings = new PerConnection(this, () => this.services, {
    create: (connection) => this.settingsFor(connection),
    refresh: () => void this.read(),
  });

  constructor() {
    super();
    afterTransfers(
      this,
      () => this.services.transfers,
      () => void this.read(),
    );
  }

  override render() {
    const settings = this.settings.state;
    if (!settings) return renderWaiting();
    const { saved, status, connection } = settings;
    const ready = connection.can.setLook ? status : saved;
    const retry = html`<button class="small" @click=${this.read}>${msg('Try again')}</button>`;
    return keyed(
      settings,
      html`<div class="beside-stage">
        <rd-display-stage .settings=${settings}></rd-display-stage>
        <div class="stack">
          <rd-status-panel .settings=${settings}></rd-status-panel>
          ${saved && this.reading.busy ? nothing : this.reading.render(retry)}
          ${saved && (saved.misread.length > 0 || isMisread(saved.player)) ? renderRepairNotice() : nothing}
          ${ready && html`<rd-look-panel .settings=${settings}></rd-look-panel>`}
          ${
            saved &&
            html`<rd-wifi-panel .settings=${settings}></rd-wifi-panel>
              <rd-schedule-panel .settings=${settings}></rd-schedule-panel>
              <rd-time-panel .settings=${settings}></rd-time-panel>
              <rd-weather-panel .settings=${settings}></rd-weather-panel>
              <rd-formats-panel .settings=${settings}></rd-formats-panel>
              <rd-fleet-panel .settings=${settings}></rd-fleet-panel>`
          }
          ${status && renderDonePanel(status.wifi)}
          ${connection.can.play && !connection.rdLink?.outdated ? renderLibraryOffer() : nothing}
        </div>
      </div>`,
    );
  }

  private settingsFor(connection: Connection): DisplaySettings {
    const { unsaved } = this.services;
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const settings = new DisplaySettings(connection, timeZone);
    const unsubscribe = settings.changes.subscribe(() => {
      unsaved.mark(settings, settings.hasUnsavedEdits, connection);
      this.requestUpdate();
    });
    connection.closed.addEventListener('abort', () => {
      unsubscribe();
      unsaved.mark(settings, false);
    });
    return settings;
  }

  private read() {
    return this.reading.run(
      () => msg('Reading the settings…'),
      async () => this.settings.state?.refresh(),
    );
  }
}

function renderWaiting() {
  return html`<div class="panel empty">
    ${icon('plug')}
    <h1>${msg('No settings yet')}</h1>
    <p>
      ${msg('They appear here once the display answers. Only firmware with RdLink does; for any other, Recovery shows the ways in.')}
    </p>
    <div class="row">
      <a class="button small" href="#/recovery">${msg('Open Recovery')}</a>
      <rd-get-rdlink></rd-get-rdlink>
    </div>
  </div>`;
}

/** Wherever RdLink is missing or lacks something, the notice that says so has this button. */
function renderLibraryOffer() {
  return html`<div class="row spread">
    <p class="hint">${msg('For another display’s firmware:')}</p>
    <rd-get-rdlink></rd-get-rdlink>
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
