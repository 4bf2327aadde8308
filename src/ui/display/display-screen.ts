import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { ConnectionState } from '../../connection/connection-manager.ts';
import { DisplaySettings } from '../../settings/display-settings.ts';
import type { Unsubscribe } from '../../support/store.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import './display-stage.ts';
import './look-panel.ts';
import './status-panel.ts';
import './time-panel.ts';
import './weather-panel.ts';
import './wifi-panel.ts';

@customElement('rd-display-screen')
export class DisplayScreen extends AppElement {
  static override styles = baseStyles;

  @state() private settings?: DisplaySettings;
  private readonly reading = new Activity(this);
  private followsSession?: Unsubscribe;
  private followsSettings?: Unsubscribe;

  override connectedCallback() {
    super.connectedCallback();
    const { state } = this.services.connections;
    // For good: edits must go with their connection, even while another screen is showing.
    this.followsSession ??= state.subscribe((next) => this.follow(next));
    this.follow(state.value);
  }

  override render() {
    const { settings } = this;
    if (!settings) return renderWaiting();
    const { saved, status, connection } = settings;
    const ready = connection.control ? status : saved;
    const retry = html`<button class="small" @click=${this.read}>Try again</button>`;
    return keyed(
      settings,
      html`<div class="beside-stage">
        <rd-display-stage .settings=${settings}></rd-display-stage>
        <div class="stack">
          <rd-status-panel .settings=${settings}></rd-status-panel>
          ${saved && this.reading.busy ? nothing : this.reading.render(retry)}
          ${saved?.needsRepair ? renderRepairNotice() : nothing}
          ${ready && html`<rd-look-panel .settings=${settings}></rd-look-panel>`}
          ${
            saved &&
            html`<rd-wifi-panel .settings=${settings}></rd-wifi-panel>
              <rd-time-panel .settings=${settings}></rd-time-panel>
              <rd-weather-panel .settings=${settings}></rd-weather-panel>`
          }
        </div>
      </div>`,
    );
  }

  /** While a display restarts or is replugged, its settings and the owner's edits stay. */
  private follow(state: ConnectionState) {
    if (state.phase === 'idle') this.adopt(undefined);
    if (state.phase !== 'connected') return;
    if (state.connection !== this.settings?.connection) {
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      this.adopt(new DisplaySettings(state.connection, timeZone));
    }
    if (this.isConnected) void this.read();
  }

  private adopt(settings: DisplaySettings | undefined) {
    const changed = () => {
      this.services.unsaved.mark(this, settings?.hasUnsavedEdits ?? false);
      this.requestUpdate();
    };
    this.followsSettings?.();
    this.followsSettings = settings?.changes.subscribe(changed);
    this.settings = settings;
    this.reading.reset();
    changed();
  }

  private read() {
    return this.reading.run('Reading the settings…', async () => {
      await this.settings?.refresh();
    });
  }
}

function renderWaiting() {
  return html`<div class="panel empty">
    ${icon('plug')}
    <h1>No settings yet</h1>
    <p>
      They appear here once the display answers. Only firmware with RdLink does; for any other,
      Recovery shows the ways in.
    </p>
    <a class="button" href="#/recovery">Open Recovery</a>
  </div>`;
}

function renderRepairNotice() {
  return notice(
    'warning',
    html`<strong>The display misreads some settings on this card.</strong> They are shown here as
      you meant them. <a href="#/recovery">Repair them in Recovery</a>`,
  );
}
