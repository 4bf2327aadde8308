import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Mode } from '../../displays/modes.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';
import { selectionShownIn } from '../../settings/pictures/selection.ts';
import { overrulingIn } from '../../settings/pictures/show-picture.ts';
import { formatNumber, sentences } from '../messages/format.ts';
import { describeOverruling } from '../messages/selection.ts';
import { icon } from '../shared/icon.ts';
import { valueOf } from '../shared/input-events.ts';
import { notice } from '../shared/notice.ts';
import { PictureField } from './picture-field.ts';
import { SettingsPanel } from './settings-panel.ts';
import './thumbnail-select.ts';

/** What the disc shows: the mode, the mode's picture, and the brightness. */
@customElement('rd-look-panel')
export class LookPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      .fields {
        display: flex;
        flex-wrap: wrap;
        gap: var(--space-3) var(--space-4);
      }
      .fields > * {
        flex: 1 1 12.5rem;
      }
      .with-value {
        display: grid;
        grid-template-columns: 1fr 2.25rem;
        min-height: 3.625rem;
        align-items: center;
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
    `,
  ];

  override render() {
    const { settings, activity } = this;
    const { modes, ignores } = this.display.card;
    const mode = modes[settings.look.value.mode];
    const { setLook } = settings.connection.can;
    // Where no mode can be set, the picture is all there is to choose, so it is always offered.
    const selection = settings.saved && (selectionShownIn(mode) ?? (setLook ? undefined : 'image'));
    const picture = selection && new PictureField(settings, selection, activity, this.services);
    const fields = setLook
      ? [this.renderMode(modes, mode), picture?.render(), this.renderBrightness(ignores.brightness)]
      : [picture?.render(), this.renderMode(modes, mode)];
    return html`<div class="panel stack">
      <h2>${icon('disc')}${msg('On the disc')}</h2>
      <div class="fields">${fields}</div>
      ${this.renderWeatherWarning(mode)} ${this.renderOverruling()}
      ${activity.render(picture?.renderRepair())}
    </div>`;
  }

  private renderMode(modes: readonly Mode[], current: Mode | undefined) {
    const { choices } = this;
    const choose = ({ detail }: CustomEvent<string>) => {
      const mode = modes[Number(detail)]!;
      this.settings.look.edit({ mode: mode.number });
      this.apply(() => msg(str`Mode set to “${mode.name}”.`));
    };
    return html`<rd-thumbnail-select
      .label=${this.settings.connection.can.setLook ? msg('Mode') : msg('Preview only')}
      .value=${String(current?.number)}
      .groups=${[{ options: choices.modeOptions() }]}
      .display=${choices.display}
      .thumbnails=${choices.thumbnails}
      @choose=${choose}
    >
      <p class="hint">${current?.description}</p>
    </rd-thumbnail-select>`;
  }

  private renderBrightness(whyIgnored: string | undefined) {
    const { brightness } = this.settings.look.value;
    const apply = (event: Event) => {
      const value = Number(valueOf(event));
      this.apply(() => msg(str`Brightness set to ${formatNumber(value)}.`));
    };
    return html`<div class="field">
      <label for="brightness">${msg('Brightness')}</label>
      <div class="with-value">
        <input
          id="brightness"
          type="range"
          min="10"
          max="100"
          ?disabled=${whyIgnored !== undefined}
          .value=${live(String(brightness))}
          @input=${(event: Event) => this.settings.look.edit({ brightness: Number(valueOf(event)) })}
          @change=${apply}
        />
        <span aria-hidden="true">${brightness}</span>
      </div>
      ${whyIgnored && html`<p class="hint">${whyIgnored}</p>`}
    </div>`;
  }

  private renderWeatherWarning(mode: Mode | undefined) {
    const { connection, saved, status } = this.settings;
    const isAtRisk = connection.model === rd56m.id && !connection.can.play;
    const canFetch =
      saved?.weather.key && saved.weather.city && (!status || status.wifi.state === 'connected');
    if (mode?.background !== 'weather' || !isAtRisk || canFetch) return nothing;
    return notice(
      'warning',
      msg(
        'This display’s firmware can crash in this mode while it has no weather report. It needs Wi-Fi, a city and a key.',
      ),
    );
  }

  /** Says when the player, and not the controls above, has the last word. */
  private renderOverruling() {
    const { connection, savedProgramme, status, isPlaylistInterrupted } = this.settings;
    if (!connection.can.play) return nothing;
    const overruling = overrulingIn(savedProgramme);
    const text = sentences(
      overruling === 'playlist' && status?.playing
        ? msg('The playlist is playing. Choosing a mode interrupts it.')
        : overruling && describeOverruling(overruling),
      savedProgramme.hours.length > 0 &&
        msg('A change here overrules the hours until they next begin or end.'),
    );
    if (!text) return nothing;
    return html`<div class="row spread">
      <p class="hint">${text}</p>
      ${isPlaylistInterrupted ? html`<button class="small" @click=${this.resume}>${icon('play')}${msg('Resume playlist')}</button>` : nothing}
    </div>`;
  }

  private resume() {
    return this.activity.run(
      () => msg('Sending…'),
      () => this.settings.look.resumePlayer(),
    );
  }

  private apply(result: () => string) {
    if (!this.settings.connection.can.setLook) return;
    void this.activity.run(
      () => msg('Sending…'),
      async () => {
        await this.settings.saveLook();
        if (this.settings.status?.hasCard) return result;
        return () => `${result()} ${msg('Without a card, it lasts until the next start.')}`;
      },
    );
  }
}
