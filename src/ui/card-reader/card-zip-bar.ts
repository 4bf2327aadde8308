import { msg } from '@lit/localize';
import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';

/** Explains a card that exists only in the page, and hands out its changes as a zip. */
@customElement('rd-card-zip-bar')
export class CardZipBar extends AppElement {
  static override styles = baseStyles;

  @property({ attribute: false }) connection?: Connection;
  private readonly activity = new Activity(this);

  override render() {
    return html`<section class="stack tight" aria-label=${msg('Zip for the card')}>
      ${notice(
        'info',
        html`<strong>${msg('This browser cannot open the card itself.')}</strong>
          ${msg('Make your changes here, then download them and unpack them onto the card.')}
          <div class="row">
            <button class="primary small" @click=${this.pack}>
              ${icon('download')}${msg('Download zip for the card')}
            </button>
          </div>`,
      )}
      ${this.activity.render()}
    </section>`;
  }

  private pack() {
    void this.activity.run(
      () => msg('Making the zip…'),
      async () => {
        // In its turn, so that a picture that is still being sent is in the zip.
        const zip = await this.services.transfers.run(
          this.connection!,
          () => msg('Making the zip'),
          async () => this.connection?.packChanges?.(),
        );
        if (!zip) return undefined;
        download('rd-card-changes.zip', zip);
        return () =>
          msg(
            'Zip downloaded. Copy each file in it into the card’s folder of the same name. Do not replace whole folders: a Mac would delete what they hold.',
          );
      },
    );
  }
}
