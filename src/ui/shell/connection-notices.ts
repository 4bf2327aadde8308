import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { until } from 'lit/directives/until.js';
import { explain } from '../messages/explain.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { loadPart } from '../shared/load-part.ts';
import { busyNotice, failureNotice, notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { RECOVERY, type Route } from './routes.ts';

/** What every screen says about the connection: that it is on its way, or needs a further step. */
@customElement('rd-connection-notices')
export class ConnectionNotices extends AppElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  @property({ attribute: false }) route?: Route;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.services.logWatch.verdict);
  }

  override render() {
    // Recovery tells the same story at length.
    const waiting = this.route === RECOVERY ? nothing : this.renderWaiting();
    const furtherStep = this.renderFurtherStep().catch((error: unknown) =>
      failureNotice(explain(error)),
    );
    return html`<div role="status" class="live">${waiting}</div>
      ${until(furtherStep)}`;
  }

  private renderWaiting() {
    const { phase } = this.services.connections.state.value;
    if (phase === 'away') {
      return busyNotice(
        html`<strong>The display is unplugged or restarting.</strong> RD Studio reconnects as soon
          as it is back.`,
      );
    }
    if (phase !== 'listening') return nothing;
    const { title, settled } = this.services.logWatch.verdict.value;
    const heading = html`<strong>${title}.</strong>`;
    return settled
      ? notice('info', html`${heading} <a href=${RECOVERY.hash}>See what you can do</a>`)
      : busyNotice(html`${heading} A display can take a quarter of a minute to start.`);
  }

  private async renderFurtherStep() {
    const connection = this.services.connections.current;
    if (connection?.packChanges) {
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
