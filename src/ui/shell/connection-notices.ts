import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { until } from 'lit/directives/until.js';
import { verdictHeading } from '../messages/verdict-heading.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { loadPart } from '../shared/load-part.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import './away-notice.ts';
import { routeForCable } from './lead-from-cable.ts';
import { RECOVERY, SETUP, type Route } from './routes.ts';

/** What every screen says about the connection: that it is on its way, or needs a further step. */
@customElement('rd-connection-notices')
export class ConnectionNotices extends AppElement {
  static override styles = [baseStyles, hostContents];

  @property({ attribute: false }) route?: Route;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.verdict);
  }

  override render() {
    const furtherStep = this.renderFurtherStep().catch(lazyFailureNotice);
    return html`<div role="status" class="live">${this.renderWaiting()}</div>
      ${until(furtherStep)}`;
  }

  private renderWaiting() {
    const { phase } = this.services.connections.state.value;
    if (phase === 'away') return html`<rd-away-notice></rd-away-notice>`;
    const { logWatch } = this.services;
    const next = routeForCable(logWatch);
    // Those screens show the verdict themselves.
    if (phase !== 'listening' || this.route === RECOVERY || this.route === next) return nothing;
    const verdict = logWatch.verdict.value;
    const heading = html`<strong>${verdictHeading(verdict)}.</strong>`;
    return verdict.settled
      ? notice('info', html`${heading} <a href=${next.hash}>${msg('See what you can do')}</a>`)
      : busyNotice(html`${heading} ${msg('A display can take up to a minute to start.')}`);
  }

  private async renderFurtherStep() {
    const connection = this.services.connections.current;
    // The guide offers the zip at its end.
    if (connection?.can.writeDirectly === false && this.route !== SETUP) {
      await loadPart(import('../card-reader/card-zip-bar.ts'));
      return html`<rd-card-zip-bar .connection=${connection}></rd-card-zip-bar>`;
    }
    if (connection?.writeLock) {
      await loadPart(import('../boot-rom/write-lock.ts'));
      return html`<rd-write-lock .connection=${connection}></rd-write-lock>`;
    }
    return nothing;
  }
}
