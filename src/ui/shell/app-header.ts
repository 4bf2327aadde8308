import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { until } from 'lit/directives/until.js';
import type { Connection } from '../../connection/connection.ts';
import type { ConnectionState } from '../../connection/connection-manager.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { PerConnection } from '../shared/per-connection.ts';
import { appHeaderStyles } from './app-header.styles.ts';
import { mayDisconnect } from './disconnect.ts';
import './language-select.ts';
import { ROUTES, type Route } from './routes.ts';

@customElement('rd-app-header')
export class AppHeader extends AppElement {
  static override styles = [baseStyles, appHeaderStyles];

  @property({ attribute: false }) route?: Route;
  private readonly displayName = new PerConnection(this, () => this.services, {
    create: ({ name }) => {
      name.subscribe(() => this.requestUpdate());
      return name;
    },
  });

  override render() {
    const state = this.services.connections.state.value;
    const name = this.displayName.state?.value;
    return html`<header>
      <div class="brand">
        <img src="icon.svg" alt="" width="28" height="28" /><span translate="no">RD Studio</span>
      </div>
      <nav aria-label=${msg('Screens')}>
        ${ROUTES.map(
          (route) =>
            html`<a href=${route.hash} aria-current=${route === this.route ? 'page' : 'false'}>
              ${icon(route.icon)}${route.title()}
            </a>`,
        )}
      </nav>
      <div class="connection">
        <span class="state ${state.phase}" role="status"
          >${name ? html`<strong translate="no">${name}</strong> · ` : nothing}${describe(state)}</span
        >
        ${state.phase === 'idle' ? nothing : html`<button class="small" @click=${this.disconnect}>${msg('Disconnect')}</button>`}
      </div>
      <rd-language-select></rd-language-select>
    </header>`;
  }

  private async disconnect() {
    if (await mayDisconnect(this.services)) await this.services.connector.disconnect();
  }
}

function describe(state: ConnectionState) {
  switch (state.phase) {
    case 'idle':
      return msg('Not connected');
    case 'listening':
      return msg('Listening');
    case 'away':
      return msg('Waiting for the display');
    case 'connected':
      return until(labelOf(state.connection));
  }
}

/** On demand, because the first screen has no room for every display's profile. */
function labelOf(connection: Connection): Promise<unknown> {
  return import('../connect/connection-label.ts').then(
    ({ connectionLabel }) => connectionLabel(connection),
    () => msg('Connected'),
  );
}
