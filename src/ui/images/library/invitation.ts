import { msg, str } from '@lit/localize';
import { css, html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Artwork } from '../../../artwork/artwork.ts';
import { GALLERY } from '../../../artwork/catalogue.ts';
import { artworkFile, drawArtwork } from '../../../artwork/draw.ts';
import { balloon } from '../../../artwork/scenes/balloon.ts';
import type { Picture } from '../../../displays/picture.ts';
import type { DisplayProfile } from '../../../displays/profile.ts';
import { rd56c } from '../../../displays/profiles/rd56c.ts';
import { drawThumbnail } from '../../../preview/thumbnail.ts';
import { nextTask } from '../../../support/time.ts';
import '../../preview/preview.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';

/** Stands in for the editor while the library is empty. It fires `pick` with a file of ours. */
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
      h3 {
        margin-top: var(--space-3);
        color: var(--on-stage);
      }
      .gallery button {
        width: 3.5rem;
        padding: 0;
        border: 0;
        border-radius: 50%;
        background: none;
      }
      .gallery button:is(:hover, :focus-visible) {
        outline: 2px solid var(--on-stage);
        outline-offset: 2px;
      }
      .gallery canvas {
        width: 100%;
      }
      @media (width < 52rem) {
        .gallery {
          justify-content: center;
        }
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

  protected override updated(changed: PropertyValues): void {
    if (changed.has('display')) void this.draw(this.display);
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
        <h3>${msg('Or start with one of ours')}</h3>
        <div class="row gallery">${GALLERY.map(({ artwork }) => this.renderChoice(artwork))}</div>
      </div>`;
  }

  private renderChoice(artwork: Artwork) {
    const label = msg(str`Start with “${artwork.name}”`);
    return html`<button
      aria-label=${label}
      title=${label}
      @click=${(event: MouseEvent) => this.pick(artwork, event)}
    >
      <canvas width="112" height="112"></canvas>
    </button>`;
  }

  private async draw(display: DisplayProfile): Promise<void> {
    const picture = await drawArtwork(balloon, display);
    if (display !== this.display) return;
    this.sample = { display, picture };
    for (const [index, canvas] of this.renderRoot.querySelectorAll('canvas').entries()) {
      await nextTask();
      const firstFrame = await drawArtwork({ ...GALLERY[index]!.artwork, frameCount: 1 }, display);
      if (display === this.display) drawThumbnail(canvas, firstFrame, display);
    }
  }

  /** As an .rdc file, which any display can be converted from. */
  private async pick(artwork: Artwork, { detail: clicks }: MouseEvent): Promise<void> {
    if (clicks > 1) return;
    const bytes = await artworkFile(artwork, this.display.card ? this.display : rd56c);
    this.dispatchEvent(
      new CustomEvent('pick', { detail: new File([bytes], `${artwork.name}.rdc`) }),
    );
  }
}
