import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { drawArtwork } from '../../../artwork/draw.ts';
import { balloon } from '../../../artwork/scenes/balloon.ts';
import type { Picture } from '../../../displays/picture.ts';
import type { DisplayProfile } from '../../../displays/profile.ts';
import '../../preview/preview.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';

/** Stands in for the editor while the library is empty. */
@customElement('rd-picture-invitation')
export class PictureInvitation extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 22rem) minmax(0, 28rem);
        align-items: center;
        justify-content: center;
        gap: var(--space-5);
        padding: var(--space-2) var(--space-5);
        overflow: hidden;
        border: 1px solid var(--line);
        border-radius: var(--radius-large);
        background: var(--stage);
        color: var(--on-stage-muted);
      }
      rd-preview {
        overflow: visible;
        background: none;
      }
      h2 {
        color: var(--on-stage);
        font-size: clamp(1.25rem, 2.6vw, 1.875rem);
        letter-spacing: -0.02em;
      }
      @media (width < 52rem) {
        :host {
          display: block;
          padding-bottom: var(--space-5);
          text-align: center;
        }
        rd-preview {
          max-width: 13rem;
          margin-inline: auto;
        }
      }
    `,
  ];

  @property({ attribute: false }) display!: DisplayProfile;
  @state() private sample?: { display: DisplayProfile; picture: Picture };

  protected override updated(changed: Map<string, unknown>): void {
    const { display } = this;
    if (!changed.has('display')) return;
    void drawArtwork(balloon, display).then((picture) => {
      if (display === this.display) this.sample = { display, picture };
    });
  }

  override render() {
    const { display = this.display, picture } = this.sample ?? {};
    return html`<rd-preview .display=${display} .picture=${picture}></rd-preview>
      <div class="stack tight">
        <h2>${msg('Put a picture on your display')}</h2>
        <p>
          ${msg('Choose “Add images”, or drop or paste them anywhere. You see just what the LEDs will show, before you send anything.')}
        </p>
        <p>
          ${msg('Photos, GIFs and other animations, SVG, videos, whole folders and .rdc files all work.')}
        </p>
      </div>`;
  }
}
