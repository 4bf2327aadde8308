import { msg } from '@lit/localize';
import { html, type ReactiveControllerHost } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import type { Services } from '../services.ts';
import { Activity } from '../shared/activity.ts';
import { PerConnection } from '../shared/per-connection.ts';
import { settingsOf } from './settings-of.ts';

/** Keeps a screen in step with the connection's settings, and reads them when it comes into view. */
export class ScreenSettings {
  private readonly reading: Activity;
  private readonly held: PerConnection<DisplaySettings>;

  constructor(
    host: ReactiveControllerHost,
    services: () => Services,
    onConnection?: (connection: Connection) => void,
  ) {
    this.reading = new Activity(host);
    this.held = new PerConnection(host, services, {
      create(connection) {
        const settings = settingsOf(connection, services().unsaved);
        const unsubscribe = settings.changes.subscribe(() => host.requestUpdate());
        connection.closed.addEventListener('abort', unsubscribe);
        onConnection?.(connection);
        return settings;
      },
      refresh: this.read,
    });
  }

  get state(): DisplaySettings | undefined {
    return this.held.state;
  }

  readonly read = (): void => {
    void this.reading.run(
      () => msg('Reading the settings…'),
      async () => this.state?.refresh(),
    );
  };

  /** The first reading's progress, or any reading's failure. */
  renderReading() {
    if (this.state?.saved && this.reading.busy) return undefined;
    return this.reading.render(
      html`<button class="small" @click=${this.read}>${msg('Try again')}</button>`,
    );
  }
}
