import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ConnectionState } from '../../connection/connection-manager.ts';
import { connectionLabel } from '../connect/connection-label.ts';
import { AppElement } from '../shared/app-element.ts';
import { ask } from '../shared/ask.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { watch } from '../shared/watch.ts';
import { appHeaderStyles } from './app-header.styles.ts';
import { ROUTES, type Route } from './routes.ts';

@customElement('rd-app-header')
export class AppHeader extends AppElement {
  static override styles = [baseStyles, appHeaderStyles];

  @property({ attribute: false }) route?: Route;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
  }

  override render() {
    const state = this.services.connections.state.value;
    return html`<header>
      <div class="brand">
        <img src="icon.svg" alt="" width="28" height="28" /><span>RD Studio</span>
      </div>
      <nav aria-label="Screens">
        ${ROUTES.map(
          (route) =>
            html`<a href=${route.hash} aria-current=${route === this.route ? 'page' : 'false'}>
              ${icon(route.icon)}${route.title}
            </a>`,
        )}
      </nav>
      <div class="connection">
        <span class="state ${state.phase}" role="status">${describe(state)}</span>
        ${state.phase === 'idle' ? nothing : html`<button class="small" @click=${this.disconnect}>Disconnect</button>`}
      </div>
    </header>`;
  }

  private async disconnect() {
    const { transfers, connector } = this.services;
    const agreed =
      transfers.transfers.value.length === 0 ||
      (await ask({
        heading: 'Stop the transfer?',
        body: 'Disconnecting now cancels it. Files that have already arrived stay whole.',
        choices: [{ label: 'Stop and disconnect', value: true, look: 'danger' }],
      }));
    if (agreed) await connector.disconnect();
  }
}

function describe(state: ConnectionState): string {
  switch (state.phase) {
    case 'idle':
      return 'Not connected';
    case 'listening':
      return 'Listening';
    case 'away':
      return 'Waiting for the display';
    case 'connected':
      return connectionLabel(state.connection);
  }
}
