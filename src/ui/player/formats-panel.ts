import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { selectField } from '../display/fields.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { icon } from '../shared/icon.ts';
import { afterSavingPlayerFile, renderPlayerFileNotice } from './player-notices.ts';

/** How RdLink's player writes the time, the date and the temperature. */
@customElement('rd-formats-panel')
export class FormatsPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      .fields {
        display: flex;
        flex-wrap: wrap;
        gap: var(--space-3);
      }
      .field {
        flex: 1 1 8rem;
      }
      .row {
        min-height: var(--control-height);
      }
    `,
  ];

  override render() {
    const { formats } = this.settings;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('text')}${msg('Formats')}</h2>
      <div class="fields">
        ${selectField({
          id: 'clock',
          label: msg('Clock', { id: 'format-clock' }),
          value: formats.value.clock,
          options: [
            [24, msg('24 hours')],
            [12, msg('12 hours')],
          ],
          onChange: (clock) => formats.edit({ clock }),
        })}
        ${selectField({
          id: 'date',
          label: msg('Date', { id: 'format-date' }),
          value: formats.value.date,
          options: [
            ['dmy', msg('Day first')],
            ['mdy', msg('Month first')],
            ['ymd', msg('Year first')],
          ],
          onChange: (date) => formats.edit({ date }),
        })}
        ${selectField({
          id: 'temperature',
          label: msg('Temperature', { id: 'format-temperature' }),
          value: formats.value.temperature,
          options: [
            ['celsius', msg('°C')],
            ['fahrenheit', msg('°F')],
          ],
          onChange: (temperature) => formats.edit({ temperature }),
        })}
        <div class="row">${this.saveButton(msg('Save formats'), formats.isUnsaved)}</div>
      </div>
      ${formats.isUnsaved ? renderPlayerFileNotice(this.settings, true) : nothing}
      ${this.activity.render()}
    </form>`;
  }

  private save() {
    const { settings } = this;
    return this.saving(
      () => settings.saveFormats(),
      () => `${msg('Formats saved.')} ${afterSavingPlayerFile(settings)}`,
    );
  }
}
