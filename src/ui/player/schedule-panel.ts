import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Hours, PlaylistItem } from '../../player/programme.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { icon } from '../shared/icon.ts';
import { isChecked } from '../shared/input-events.ts';
import { notice } from '../shared/notice.ts';
import './hours-editor.ts';
import { playerRequirement, renderPlayerFileNotice } from './player-notices.ts';
import './playlist-editor.ts';

/** The playlist and the hours of RdLink's player. */
@customElement('rd-schedule-panel')
export class SchedulePanel extends SettingsPanel {
  override render() {
    const { settings } = this;
    const { playlist, hours } = settings.schedule.value;
    const choices = { display: this.display, pictures: settings.pictures.listed };
    const requirement = playerRequirement(settings.connection);
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('play')}${msg('Playlist and hours')}</h2>
      ${requirement ? notice('info', requirement) : nothing}
      ${settings.saved && renderPlayerFileNotice(settings.saved.player)}
      <div class="stack tight">
        <p class="hint">${msg('A playlist shows clocks and pictures in turn.')}</p>
        ${playlist.length > 0 ? this.renderSwitch() : nothing}
        <rd-playlist-editor
          .rows=${playlist}
          .choices=${choices}
          .missing=${settings.pictures.missing}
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
      ${this.activity.render()}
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

  private save() {
    const { settings } = this;
    return this.saving(
      () => settings.saveSchedule(),
      () => `${msg('Playlist and hours saved.')} ${playerRequirement(settings.connection)}`,
    );
  }
}
