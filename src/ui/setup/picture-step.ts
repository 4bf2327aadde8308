import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { IMAGE_PICTURES, type CardPicture } from '../../artwork/catalogue.ts';
import { drawArtwork } from '../../artwork/draw.ts';
import { sendArtwork } from '../../setup/send-artwork.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { describeShownPicture } from '../messages/selection.ts';
import '../preview/card-thumbnail.ts';
import { IMAGES } from '../shell/routes.ts';

/**
 * The guide's step that sends one of our pictures.
 *
 * @fires choose - Its `detail` is the `CardPicture`.
 */
@customElement('rd-picture-step')
export class PictureStep extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      fieldset {
        display: grid;
        grid-auto-columns: minmax(0, 6rem);
        grid-auto-flow: column;
        gap: var(--space-3);
      }
      label {
        position: relative;
      }
      input[type='radio'] {
        position: absolute;
        width: 100%;
        height: 100%;
        border-radius: 50%;
        outline-offset: 6px;
        cursor: pointer;
        appearance: none;
      }
      :checked + rd-card-thumbnail {
        outline: 3px solid var(--accent);
        outline-offset: 2px;
      }
    `,
  ];

  @property({ attribute: false }) chosen!: CardPicture;
  private readonly thumbnails = {
    firstFrame: (path: string) => {
      const { artwork } = IMAGE_PICTURES.find((picture) => picture.path === path)!;
      return drawArtwork({ ...artwork, frameCount: 1 }, this.display);
    },
  };

  override render() {
    return html`<form class="stack" @submit=${this.submitting(() => this.send())}>
      <fieldset aria-label=${msg('Picture')}>
        ${IMAGE_PICTURES.map(
          (picture) =>
            html`<label translate="no" title=${picture.artwork.name}>
              <input
                type="radio"
                name="picture"
                aria-label=${picture.artwork.name}
                .checked=${picture === this.chosen}
                @change=${() => this.dispatchEvent(new CustomEvent('choose', { detail: picture }))}
              />
              <rd-card-thumbnail
                path=${picture.path}
                .thumbnails=${this.thumbnails}
                .display=${this.display}
              ></rd-card-thumbnail>
            </label>`,
        )}
      </fieldset>
      <p class="hint">
        <a href=${IMAGES.hash} @click=${() => this.step?.done()}
          >${msg('Use a picture of my own')}</a
        >
      </p>
      ${this.step?.buttons(this.activity.busy)} ${this.activity.render()}
    </form>`;
  }

  private send() {
    const { settings, chosen } = this;
    const { transfers } = this.services;
    return this.activity.run(
      () => msg('Sending…'),
      async () => {
        const label = () => msg('Sending the picture');
        const { connection } = settings;
        const { shown } = await sendArtwork(chosen, { connection, transfers, label });
        await settings.refresh();
        this.step?.done(() => describeShownPicture(shown!));
      },
    );
  }
}
