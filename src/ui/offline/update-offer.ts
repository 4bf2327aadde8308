import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { isWorkAtRisk } from '../shell/work-at-risk.ts';
import type { Updates } from './updates.ts';

/** Offers a new version, but not while a reload would cut a transfer short or lose edits. */
@customElement('rd-update-offer')
export class UpdateOffer extends AppElement {
  static override styles = [baseStyles, hostContents];

  @property({ attribute: false }) updates!: Updates;
  @state() private postponed = false;
  private readonly updating = new Activity(this);

  constructor() {
    super();
    watch(this, () => this.services.transfers.transfers);
    watch(this, () => this.services.unsaved.exists);
  }

  override render() {
    if (this.postponed || isWorkAtRisk(this.services)) return nothing;
    const offer = html`<strong>${msg('A new version of RD Studio is ready.')}</strong>
      ${msg('Updating reloads the page and keeps your library.')}
      <div class="row">
        <button class="small primary" ?disabled=${this.updating.busy} @click=${this.accept}>
          ${msg('Update now')}
        </button>
        <button class="small" @click=${() => (this.postponed = true)}>${msg('Later')}</button>
      </div>`;
    return html`<div role="status">${notice('info', offer)}</div>
      ${this.updating.render()}`;
  }

  private accept() {
    return this.updating.run(
      () => msg('Updating…'),
      async () => {
        await this.updates.accept();
        await this.services.connector.disconnect();
        location.reload();
      },
    );
  }
}
