import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Hours, PlaylistItem } from '../../player/programme.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { formatNumber } from '../messages/format.ts';
import { icon } from '../shared/icon.ts';
import { isChecked } from '../shared/input-events.ts';
import './hours-editor.ts';
import {
  playerRequirement,
  renderPlayerFileNotice,
  renderPlayerRequirement,
} from './player-notices.ts';
import './playlist-editor.ts';

/** The playlist and the hours of RdLink's player. */
@customElement('rd-schedule-panel')
export class SchedulePanel extends SettingsPanel {
  override render() {
    const { settings, choices } = this;
    const { playlist, hours } = settings.schedule.value;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('play')}${msg('Playlist and hours')}</h2>
      ${renderPlayerRequirement(settings.connection)}
      ${settings.saved && renderPlayerFileNotice(settings.saved.player)}
      <div class="stack tight">
        <p class="hint">${msg('A playlist shows clocks and pictures in turn.')}</p>
        ${playlist.length > 0 ? this.renderSwitch() : nothing}
        <rd-playlist-editor
          .rows=${playlist}
          .choices=${choices}
          @edit=${({ detail }: CustomEvent<PlaylistItem[]>) => settings.editSchedule({ playlist: detail })}
        ></rd-playlist-editor>
      </div>
      <div class="stack tight">
        <p class="hint">
          ${msg('Hours give a part of every day its own light and screen, once the display knows the time.')}
        </p>
        <rd-hours-editor
          .rows=${hours}
          .choices=${choices}
          @edit=${({ detail }: CustomEvent<Hours[]>) => settings.editSchedule({ hours: detail })}
        ></rd-hours-editor>
      </div>
      <div class="row">${this.saveButton(msg('Save playlist and hours'))}</div>
      ${this.activity.render()} ${this.renderRate()}
    </form>`;
  }

  private renderSwitch() {
    const { settings } = this;
    return html`<label class="check">
      <input
        type="checkbox"
        .checked=${live(settings.schedule.value.playlistOn)}
        @change=${(event: Event) => settings.editSchedule({ playlistOn: isChecked(event) })}
      />${msg('Play the playlist')}
    </label>`;
  }

  private renderRate() {
    const { framesPerSecond } = this.settings.status ?? {};
    if (!framesPerSecond) return nothing;
    const rate = formatNumber(framesPerSecond, { maximumFractionDigits: 1 });
    return html`<p class="hint">
      ${msg(str`The player draws ${rate} frames a second, by its own measurement.`)}
    </p>`;
  }

  private save() {
    const { settings } = this;
    return this.saving(
      () => settings.saveSchedule(),
      () => `${msg('Playlist and hours saved.')} ${playerRequirement(settings.connection)}`,
    );
  }
}
