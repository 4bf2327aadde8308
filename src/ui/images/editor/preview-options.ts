import { msg, str } from '@lit/localize';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Connection } from '../../../connection/connection.ts';
import type { Mode } from '../../../displays/modes.ts';
import type { Picture } from '../../../displays/picture.ts';
import type { CardFeatures, DisplayProfile } from '../../../displays/profile.ts';
import { readPlayerFile } from '../../../player/player-file.ts';
import { EMPTY_PROGRAMME, type Formats } from '../../../player/programme.ts';
import { showsRedTopRow, topRowNote } from '../../preview/top-row.ts';
import type { Services } from '../../services.ts';
import { PerConnection } from '../../shared/per-connection.ts';
import { percent, select, slider } from './fields.ts';

const BRIGHTNESS = { min: 10, max: 100, step: 1 };

interface PlayerState {
  connection: Connection;
  formats: Formats;
}

/** How the preview shows the picture. None of it changes the file. */
export class PreviewOptions {
  brightness = BRIGHTNESS.max;
  private background: Mode['background'] = 'image';
  private readonly player: PerConnection<PlayerState>;

  constructor(
    private readonly host: ReactiveControllerHost,
    services: () => Services,
  ) {
    this.player = new PerConnection(host, services, {
      create: (connection) => ({ connection, formats: EMPTY_PROGRAMME.formats }),
      // Where the card cannot be read, the preview's clock just keeps the default formats.
      refresh: (state) => void this.readFormats(state).catch(() => undefined),
    });
  }

  /** The formats of RdLink's player. Absent where the stock firmware would draw the picture. */
  playerOn(displayId: string): Formats | undefined {
    const { connection, formats } = this.player.state ?? {};
    return connection?.can.play && connection.model === displayId ? formats : undefined;
  }

  mode({ modes }: CardFeatures): Mode {
    return modes.find(({ background }) => background === this.background) ?? modes[0]!;
  }

  /** Goes to the mode that has this background. */
  showAs(background: Mode['background']): void {
    this.background = background;
    this.host.requestUpdate();
  }

  render(display: DisplayProfile, card: CardFeatures, picture?: Picture): TemplateResult {
    const mode = this.mode(card);
    const modeField = select({
      label: msg('Preview mode'),
      value: String(mode.number),
      choices: Object.fromEntries(card.modes.map(({ number, name }) => [number, name])),
      hint: backgroundHint(mode, card),
      change: (number) => this.showAs(card.modes[Number(number)]!.background),
    });
    const brightnessField = slider({
      label: msg('Preview brightness'),
      value: this.brightness,
      range: BRIGHTNESS,
      text: percent(this.brightness / 100),
      change: (value) => {
        this.brightness = value;
        this.host.requestUpdate();
      },
    });
    const { brightness: ignored } = card.ignores;
    const isTopRowRed =
      !this.playerOn(display.id) && mode.background !== 'black' && showsRedTopRow(picture, display);
    return html`<div class="panel fields preview-options">
      ${modeField} ${ignored ? html`<p class="hint">${ignored}</p>` : brightnessField}
      ${isTopRowRed ? html`<p class="hint wide">${topRowNote()}</p>` : nothing}
    </div>`;
  }

  private async readFormats(state: PlayerState): Promise<void> {
    if (!state.connection.can.play) return;
    state.formats = (await readPlayerFile(state.connection.card)).programme.formats;
    this.host.requestUpdate();
  }
}

/** For the modes whose background cannot be selected. */
function backgroundHint({ background }: Mode, { homePicture }: CardFeatures): string | undefined {
  if (background === 'black') return msg('This mode shows no picture.');
  if (background === 'home')
    return msg(str`The display takes this background from ${homePicture}.`);
  if (background === 'weather') return msg('The display puts a picture of the weather here.');
  return undefined;
}
