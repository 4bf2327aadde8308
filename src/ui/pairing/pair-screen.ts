import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { PairedDisplay } from '../../pairing/paired-displays.ts';
import { readPairingLink } from '../../pairing/pairing-link.ts';
import '../connect/connect-panel.ts';
import { renderAttempt } from '../connect/way-buttons.ts';
import { explain } from '../messages/explain.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { mayDisconnect } from '../shell/disconnect.ts';
import { DISPLAY, PAIR } from '../shell/routes.ts';
import { openPagesWarning } from './open-pages-warning.ts';
import { pairedDisplays } from './paired-displays.ts';
import './paired-list.ts';

/** Where a pairing link leads. Without one, it shows the displays that are paired already. */
@customElement('rd-pair-screen')
export class PairScreen extends AppElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        width: 100%;
        max-width: 40rem;
        margin-inline: auto;
      }
      button.primary {
        min-height: 3rem;
      }
    `,
  ];

  /** The last link that was opened, until a display has proved its key. */
  @state() private fromLink?: PairedDisplay;
  @state() private failure?: unknown;
  private reading = Promise.resolve();

  constructor() {
    super();
    watch(this, () => this.services.connector.attempt);
    watch(
      this,
      () => this.services.connections.state,
      () => this.leaveOnceConnected(),
    );
    watch(
      this,
      () => this.services.pairingLink,
      () => this.takeLink(),
    );
    watch(
      this,
      () => pairedDisplays.changes,
      () => void this.readKeptLink(),
    );
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.failure = undefined;
  }

  override render() {
    const { fromLink, failure } = this;
    const { connections, connector } = this.services;
    const isIdle = connections.state.value.phase === 'idle';
    return html`<div class="stack">
      <div class="panel stack">
        <h1>${PAIR.title()}</h1>
        ${failure ? failureNotice(explain(failure)) : nothing}
        ${fromLink ? html`<p>${msg(str`This browser has a key for the display at ${fromLink.address}. Connect once it is running, and this device is on its network.`)}</p>` : this.renderList()}
        <button class="primary" @click=${() => this.connect()}>
          ${icon('wifi')}${msg('Connect over Wi-Fi')}
        </button>
        ${renderAttempt(connector.attempt.value)}
        <p class="hint">${openPagesWarning()}</p>
      </div>
      ${isIdle ? html`<rd-connect-panel compact besidesWifi></rd-connect-panel>` : nothing}
    </div>`;
  }

  private renderList() {
    return html`<rd-paired-list
      @choose=${({ detail }: CustomEvent<PairedDisplay>) => this.connect(detail)}
    ></rd-paired-list>`;
  }

  private takeLink() {
    const { pairingLink, connector } = this.services;
    const fragment = pairingLink.value;
    if (fragment === undefined) return;
    pairingLink.set(undefined);
    connector.dismissFailure();
    this.reading = this.keepLink(fragment);
  }

  /** At once, since a phone may well close the page before the display is spinning. */
  private async keepLink(fragment: string) {
    this.fromLink = this.failure = undefined;
    try {
      this.fromLink = await readPairingLink(fragment);
      await pairedDisplays.keep(this.fromLink);
    } catch (error) {
      this.failure = error;
    }
  }

  private async readKeptLink() {
    await this.reading;
    const kept = await pairedDisplays.list().catch(() => undefined);
    if (kept && !this.failure) this.fromLink = kept.find(({ hostName }) => !hostName);
  }

  private async connect(display?: PairedDisplay) {
    await this.reading;
    if (!(await mayDisconnect(this.services))) return;
    await this.services.connector.connectWifi({ display: display ?? this.fromLink });
  }

  /** A connection that was there before the link does not count. */
  private leaveOnceConnected() {
    const { connections, connector } = this.services;
    const isNew = connector.attempt.value.phase === 'opening';
    if (connections.state.value.phase === 'idle' || !isNew) return;
    this.fromLink = this.failure = undefined;
    location.replace(DISPLAY.hash);
  }
}
