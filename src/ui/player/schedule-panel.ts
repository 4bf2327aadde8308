import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Hours, PlaylistItem } from '../../player/programme.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { icon } from '../shared/icon.ts';
import { isChecked } from '../shared/input-events.ts';
import './hours-editor.ts';
import { afterSavingPlayerFile, renderPlayerFileNotice } from './player-notices.ts';
import './playlist-editor.ts';

/** The playlist and the hours of RdLink's player. */
@customElement('rd-schedule-panel')
export class SchedulePanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      rd-playlist-editor,
      rd-hours-editor {
        padding-bottom: var(--space-3);
        border-bottom: 1px solid var(--line);
      }
    `,
  ];

  override render() {
    const { settings, choices } = this;
    const { schedule } = settings;
    const { playlist, hours } = schedule.value;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('play')}${msg('Playlist and hours')}</h2>
      ${renderPlayerFileNotice(settings, schedule.isUnsaved)}
      <rd-playlist-editor
        .rows=${playlist}
        .choices=${choices}
        @edit=${({ detail }: CustomEvent<PlaylistItem[]>) => settings.editSchedule({ playlist: detail })}
      >
        ${playlist.length > 0 ? this.renderSwitch() : html`<p class="hint">${msg('A playlist shows clocks and pictures in turn.')}</p>`}
      </rd-playlist-editor>
      <rd-hours-editor
        .rows=${hours}
        .choices=${choices}
        @edit=${({ detail }: CustomEvent<Hours[]>) => settings.editSchedule({ hours: detail })}
      >
        <p class="hint">
          ${msg('Hours give a part of every day its own light and screen, once the display knows the time.')}
        </p>
      </rd-hours-editor>
      <div class="row">${this.saveButton(msg('Save playlist and hours'), schedule.isUnsaved)}</div>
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
      () => `${msg('Playlist and hours saved.')} ${afterSavingPlayerFile(settings)}`,
    );
  }
}
