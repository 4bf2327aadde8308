import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { isCardError } from '../../card/card-error.ts';
import type { Mode, Selection } from '../../displays/modes.ts';
import { momentOf, type Moment } from '../../player/moment.ts';
import { EMPTY_PROGRAMME, pathOf } from '../../player/programme.ts';
import { wallClock } from '../../preview/wall-clock.ts';
import { selectionShownIn } from '../../settings/pictures/selection.ts';
import { explain } from '../messages/explain.ts';
import { formatNumber } from '../messages/format.ts';
import '../player/day-slider.ts';
import '../preview/preview.ts';
import type { Preview } from '../preview/preview.ts';
import { showsRedTopRow, topRowNote } from '../preview/top-row.ts';
import { overlayOf } from './screen-choices.ts';
import { SettingsPanel } from './settings-panel.ts';
import { StagePictures } from './stage-pictures.ts';

/** The disc as this display will draw it, with the pictures from its own card. */
@customElement('rd-display-stage')
export class DisplayStage extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      :host {
        container-type: inline-size;
        gap: var(--space-2);
      }
      rd-preview {
        width: 100%;
        max-height: calc(100dvh - var(--header-height) - 2 * var(--space-5) - 4rem);
      }
      @media (width < 52rem) {
        rd-preview {
          max-height: 42dvh;
        }
      }
      .hint {
        padding-inline: var(--space-2);
      }
      rd-preview p {
        position: absolute;
        inset: var(--space-1) var(--space-4) auto;
        color: var(--on-stage-muted);
        font-size: 0.8125rem;
        text-align: center;
      }
    `,
  ];

  /** The time of day that the owner wants to see, in minutes. Absent for the present. */
  @state() private chosenMinute?: number;
  /** How long the preview has played, in whole seconds. */
  @state() private seconds = 0;
  private pictures?: { reader: StagePictures; choices: object };

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.pictures?.reader.stop();
    this.pictures = undefined;
  }

  override render() {
    const { settings, display } = this;
    const { connection, usesPlayer, programme } = settings;
    const overlay = overlayOf(settings);
    const { hour, minute } = wallClock(new Date(), overlay.timeZone);
    const minuteOfDay = this.chosenMinute ?? Number(hour) * 60 + Number(minute);
    const moment = this.momentAt(minuteOfDay);
    const { modes } = display.card;
    const { screen } = moment;
    const mode =
      'mode' in screen
        ? modes[screen.mode]
        : modes.find(({ background }) => background === 'image');
    const path = pathOf(screen) ?? this.choices.backgroundOf(mode);
    const reading = path && this.isConnected ? this.reader.show(path) : undefined;
    const unchosen = this.unchosenIn(moment, mode);
    const remark =
      this.remarkOn(reading) ?? (unchosen && noneChosen(unchosen)) ?? this.caption(moment);
    return html`<rd-preview
        .display=${display}
        .picture=${reading?.picture}
        .mode=${mode?.number}
        .brightness=${moment.brightness}
        .dark=${moment.dark}
        .overlay=${overlay}
        .player=${usesPlayer ? programme.formats : undefined}
        .lacksPicture=${unchosen !== undefined || (connection.can.seeCard && isCardError(reading?.error, 'not-found'))}
        .minute=${this.chosenMinute}
        .ticking=${moment.item !== undefined || programme.hours.length > 0}
        .start=${this.seconds - moment.seconds}
        @frame=${this.keepTime}
      >
        ${remark ? html`<p>${remark}</p>` : nothing}
      </rd-preview>
      ${!usesPlayer && showsRedTopRow(reading?.picture, display) ? html`<p class="hint">${topRowNote()}</p>` : nothing}
      ${
        usesPlayer || programme.hours.length > 0
          ? html`<rd-day-slider
              .hours=${programme.hours}
              .minute=${minuteOfDay}
              .isNow=${this.chosenMinute === undefined}
              @choose=${this.chooseMinute}
            ></rd-day-slider>`
          : nothing
      }`;
  }

  private get reader(): StagePictures {
    const { pictures: choices, connection } = this.settings;
    if (this.pictures?.choices !== choices) {
      this.pictures?.reader.stop();
      this.pictures = { reader: new StagePictures(this, connection), choices };
    }
    return this.pictures.reader;
  }

  private momentAt(minute: number): Moment {
    const { look, status, usesPlayer, programme, pictures, schedule } = this.settings;
    // An edit, or another time of day, asks what the playlist will do, though it is interrupted.
    const isInterrupted =
      this.settings.isPlaylistInterrupted && !schedule.isUnsaved && this.chosenMinute === undefined;
    return momentOf(usesPlayer ? programme : EMPTY_PROGRAMME, {
      mode: look.value.mode,
      brightness: status ? look.value.brightness : 100,
      minute,
      seconds: this.seconds,
      canPlay: (path) => !pictures.missing.includes(path),
      held: { mode: isInterrupted, ...look.held },
    });
  }

  private chooseMinute({ detail }: CustomEvent<number | null>) {
    this.chosenMinute = detail ?? undefined;
    this.settings.look.release();
  }

  private keepTime({ target }: Event) {
    const preview = target as Preview;
    // Ticks are tenths of a second, whose sum falls a hair short of a whole one.
    if (preview.ticking) this.seconds = Math.floor(preview.seconds + 0.01);
  }

  private remarkOn(reading?: { picture?: unknown; error?: unknown }): string | undefined {
    if (!reading) return undefined;
    if (!reading.error) return reading.picture ? undefined : msg('Reading the picture…');
    // A zip of changes knows nothing of what the real card holds.
    const isUnseen =
      !this.settings.connection.can.seeCard && isCardError(reading.error, 'not-found');
    return isUnseen ? undefined : explain(reading.error).message;
  }

  private unchosenIn({ screen }: Moment, mode: Mode | undefined): Selection | undefined {
    const { saved, connection } = this.settings;
    if (!connection.can.seeCard) return undefined;
    const selection = 'mode' in screen ? selectionShownIn(mode) : undefined;
    return selection && saved && !saved.selections[selection] ? selection : undefined;
  }

  private caption({ screen, item, dark }: Moment): string | undefined {
    if (dark) return msg('The display is dark during these hours.');
    if (item === undefined) return undefined;
    const place = formatNumber(item + 1);
    const count = formatNumber(this.settings.programme.playlist.length);
    return msg(str`${place} of ${count} in the playlist: ${this.choices.nameOf(screen)}`);
  }
}

function noneChosen(selection: Selection): string {
  return {
    image: msg('No image is chosen.'),
    logo: msg('No logo is chosen.'),
    clockFace: msg('No clock face is chosen.'),
  }[selection];
}
