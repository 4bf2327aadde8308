import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { until } from 'lit/directives/until.js';
import type { Search } from '../../connection/cable.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { loadPart } from '../shared/load-part.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** A restarting display's port is back well within this time. */
const EXPECTED_BACK_MS = 6000;

/** Shown while the display's port is gone. It offers the chooser, in case that is what it takes. */
@customElement('rd-away-notice')
export class AwayNotice extends AppElement {
  static override styles = baseStyles;

  @state() private overdue = false;
  @state() private failure?: unknown;
  private timer?: ReturnType<typeof setTimeout>;

  override connectedCallback() {
    super.connectedCallback();
    this.timer = setTimeout(() => (this.overdue = true), EXPECTED_BACK_MS);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  override render() {
    const { search } = this.services.connections;
    return search ? until(this.renderSearch(search)) : this.renderCable();
  }

  private renderSearch(search: Search) {
    return loadPart(import('../pairing/search-notice.ts')).then(
      () => html`<rd-search-notice .search=${search} .overdue=${this.overdue}></rd-search-notice>`,
      lazyFailureNotice,
    );
  }

  private renderCable() {
    const heading = html`<strong>${msg('The display is unplugged or restarting.')}</strong>`;
    const promise = msg('RD Studio reconnects as soon as it is back.');
    if (!this.services.connections.isPluggedIn) return busyNotice(html`${heading} ${promise}`);
    const advice = this.overdue
      ? msg(
          'If it is plugged in, the browser needs your permission again: press “Reconnect”. Your edits and transfers are kept.',
        )
      : promise;
    const content = html`${heading} ${advice}
      <p>${msg('Finished with it?')} ${unplugRule()}</p>
      <div class="row">
        <button class="small ${this.overdue ? 'primary' : ''}" @click=${this.reconnect}>
          ${icon('plug')}${msg('Reconnect')}
        </button>
      </div>`;
    return html`<div class="stack tight">
      ${this.overdue ? notice('info', content) : busyNotice(content)}
      ${this.failure ? lazyFailureNotice(this.failure) : nothing}
    </div>`;
  }

  private async reconnect() {
    this.failure = undefined;
    try {
      await this.services.connections.reconnect();
    } catch (error) {
      this.failure = error;
    }
  }
}
