import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import { copyWebPages, findWebPages, hasWebPages } from '../../setup/web-pages.ts';
import { pickFirmwareFolder, renderFirmwareLinks } from '../rdlink/firmware.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { PerConnection } from '../shared/per-connection.ts';

interface CardPages {
  connection: Connection;
  areMissing: boolean;
  copying: Activity;
}

/** Notices a card without the stock web pages, and copies them from the owner's firmware. */
@customElement('rd-web-pages-offer')
export class WebPagesOffer extends AppElement {
  static override styles = [baseStyles, hostContents];

  private readonly pages = new PerConnection<CardPages>(this, () => this.services, {
    create: (connection) => ({ connection, areMissing: false, copying: new Activity(this) }),
    refresh: (pages) => void this.check(pages),
  });

  override render() {
    const pages = this.pages.state;
    if (!pages) return nothing;
    if (!pages.connection.can.seeCard) {
      return html`<p class="hint">
        ${msg('A new card also needs the contents of the firmware’s “data” folder. Copy those first.')}
      </p>`;
    }
    return html`${pages.areMissing ? this.renderOffer(pages) : nothing} ${pages.copying.render()}`;
  }

  private renderOffer(pages: CardPages) {
    const pick = this.services.browser.showDirectoryPicker;
    const action = pick
      ? html`<div class="row">
          <button
            class="small"
            aria-disabled=${pages.copying.busy}
            @click=${() => this.copy(pages, pick)}
          >
            ${icon('folder')}${msg('Copy from my firmware folder')}
          </button>
        </div>`
      : msg('Then copy its folder data/html to the top of the card.');
    return notice(
      'warning',
      html`<strong>${msg('The card lacks the display’s web pages.')}</strong>
        ${msg('Stock firmware has no other way to change its mode.')} ${renderFirmwareLinks()}
        ${action}`,
    );
  }

  private async check(pages: CardPages) {
    const { card, can } = pages.connection;
    if (can.setLook || !can.seeCard) return;
    // The screen around this reads the card too, and says why it cannot.
    pages.areMissing = !(await hasWebPages(card).catch(() => true));
    this.requestUpdate();
  }

  private async copy(pages: CardPages, pick: typeof showDirectoryPicker) {
    const { connection, copying } = pages;
    if (copying.busy) return;
    await copying.run(
      () => msg('Copying the web pages…'),
      async () => {
        const folder = await pickFirmwareFolder(pick, 'read');
        if (!folder) return undefined;
        await this.services.transfers.run(
          connection,
          () => msg('Copying the web pages'),
          async (job) => copyWebPages(await findWebPages(folder, job.signal), connection.card, job),
        );
        await this.check(pages);
        return pages.areMissing ? undefined : () => msg('The web pages are on the card.');
      },
    );
  }
}
