import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { TEST_PICTURE } from '../../artwork/catalogue.ts';
import { drawArtwork } from '../../artwork/draw.ts';
import type { Connection } from '../../connection/connection.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { sendArtwork } from '../../setup/send-artwork.ts';
import { describeShownPicture } from '../messages/selection.ts';
import '../preview/preview.ts';
import { describeStepsLeft } from '../setup/closing-wording.ts';
import '../setup/web-pages-offer.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { PerConnection } from '../shared/per-connection.ts';
import { sights } from './wording/sights.ts';

/**
 * Sends the test picture. Beside its preview, the owner picks what they see, and gets the cure.
 *
 * @fires sent - Once the picture is on the card, and selected.
 */
@customElement('rd-first-spin')
export class FirstSpin extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .comparison {
        display: flex;
        flex-wrap: wrap;
        align-items: start;
        gap: var(--space-4) var(--space-5);
      }
      rd-preview {
        flex: 1 1 14rem;
        max-width: 27rem;
      }
      rd-preview + div {
        flex: 1 1 16rem;
      }
      h3 {
        margin-bottom: var(--space-2);
      }
      details {
        border-top: 1px solid var(--line);
      }
      summary {
        padding-block: var(--space-2);
        font-size: 0.9375rem;
      }
      [open] > summary {
        color: var(--accent);
      }
      .cure {
        padding: 0 0 var(--space-3) 1.375rem;
        font-size: 0.9375rem;
      }
    `,
  ];

  @property({ attribute: false }) display: CardDisplay = rd56c;
  /** Shows the preview and the cures. Otherwise they wait until the picture has been sent. */
  @property({ type: Boolean }) open = false;
  private readonly sending = new PerConnection(this, () => this.services, {
    create: (connection) => ({ connection, activity: new Activity(this) }),
  });

  override render() {
    const sending = this.sending.state;
    const purpose = sending
      ? msg('It shows whether the display is built right.')
      : msg('To send it, open the SD card, or connect a display that has RdLink.');
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading">${icon('disc')}${msg('The first spin')}</h2>
      <div class="row">
        <button
          aria-describedby="purpose"
          aria-disabled=${sending?.activity.busy ?? true}
          @click=${() => sending && this.send(sending.connection, sending.activity)}
        >
          ${icon('send')}${msg('Send test picture')}
        </button>
        <p id="purpose" class="hint">${purpose}</p>
      </div>
      ${sending?.activity.render()} ${this.open ? this.renderComparison() : nothing}
    </section>`;
  }

  private renderComparison() {
    const { display } = this;
    const isOverWifi = this.services.connections.search !== undefined;
    const offered = sights(display === rd56c).filter(({ needsUsb }) => !(needsUsb && isOverWifi));
    return html`<div class="comparison">
      <rd-preview
        label=${msg('The test picture: the letters RD, a ring, a cross, and bands of rising brightness')}
        .display=${display}
        .picture=${guard([display], () => until(drawArtwork(TEST_PICTURE.artwork, display), undefined))}
      ></rd-preview>
      <div>
        <h3>${msg('What do you see?')}</h3>
        ${offered.map(
          ({ seen, cure, aid }) =>
            html`<details name="sight">
              <summary>${seen}</summary>
              <div class="cure stack tight">
                <p>${cure}</p>
                ${aid}
              </div>
            </details>`,
        )}
      </div>
    </div>`;
  }

  private async send(connection: Connection, activity: Activity) {
    if (activity.busy) return;
    await activity.run(
      () => msg('Sending…'),
      async () => {
        const { transfers } = this.services;
        const label = () => msg('Sending the test picture');
        const { shown } = await sendArtwork(TEST_PICTURE, { connection, transfers, label });
        this.open = true;
        this.dispatchEvent(new Event('sent'));
        return () => `${describeShownPicture(shown!)} ${describeStepsLeft(connection, 'image')}`;
      },
    );
  }
}
