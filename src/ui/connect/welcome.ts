import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { drawArtwork } from '../../artwork/draw.ts';
import { lotus } from '../../artwork/scenes/lotus.ts';
import type { Picture } from '../../displays/picture.ts';
import '../preview/preview.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { SETUP } from '../shell/routes.ts';
import './connect-panel.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** The first screen. */
@customElement('rd-welcome')
export class Welcome extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      .beside-stage {
        align-items: center;
        gap: clamp(var(--space-4), 4vw, 3.5rem);
      }
      rd-preview {
        width: 100%;
      }
      @media (width < 52rem) {
        /* The ways to connect must fit in the first screenful. */
        rd-preview {
          height: min(70vw, 28dvh);
        }
        .lead {
          display: none;
        }
      }
      button.primary {
        min-height: 3.25rem;
        font-size: 1.0625rem;
      }
      .row {
        min-height: 2.25rem;
      }
      h1 {
        font-size: clamp(1.375rem, 3.4vw, 2.5rem);
        line-height: 1.12;
        text-wrap: balance;
      }
      .lead {
        font-size: 1.0625rem;
      }
    `,
  ];

  @state() private picture?: Picture;

  override firstUpdated() {
    // Without it the button is missing here, and the rest of the screen still works.
    import('../rdlink/get-rdlink.ts').catch(() => undefined);
    void drawArtwork(lotus).then((picture) => (this.picture = picture));
  }

  override render() {
    return html`<div class="beside-stage">
      <rd-preview
        label=${msg('An example of what the display can show')}
        .picture=${this.picture}
      ></rd-preview>
      <div class="stack">
        <h1>${msg('Set up your spinning display')}</h1>
        <p class="lead muted">${msg('Wi-Fi, clock and pictures. Nothing leaves your computer.')}</p>
        <button class="primary" @click=${() => (location.hash = SETUP.hash)}>
          ${msg('Set up my display')}
        </button>
        <rd-connect-panel></rd-connect-panel>
        <div class="row spread">
          <p class="hint">
            ${msg(html`Only pictures? <a href="#/images">Convert one without connecting</a>.`)}
          </p>
          <rd-get-rdlink></rd-get-rdlink>
        </div>
      </div>
    </div>`;
  }
}
