import { msg, str } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { checkWeather } from '../../settings/weather/weather-check.ts';
import { formatNumber } from '../messages/format.ts';
import { Activity } from '../shared/activity.ts';
import { icon } from '../shared/icon.ts';
import { SettingsPanel } from './settings-panel.ts';
import { revealButton, textField } from './fields.ts';

@customElement('rd-weather-panel')
export class WeatherPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      .place {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 6rem;
        gap: var(--space-3);
      }
    `,
  ];

  @state() private keyShown = false;
  /** The online check has its own activity, so that it never holds up a save. */
  private readonly checking = new Activity(this);

  override render() {
    const { weather } = this.settings;
    const { key, city, country } = weather.value;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('cloud')}${msg('Weather')}</h2>
      <div class="place">
        ${textField({ id: 'city', label: msg('City'), value: city, onInput: (city) => weather.edit({ city }) })}
        ${textField({
          id: 'country',
          label: msg('Country'),
          value: country,
          onInput: (country) => weather.edit({ country }),
          hint: msg('Such as GB'),
        })}
      </div>
      ${textField({
        id: 'key',
        label: msg('API key'),
        value: key,
        onInput: (key) => weather.edit({ key }),
        hint: msg(
          html`Free from
            <a href="https://openweathermap.org/api" target="_blank" rel="noreferrer"
              >OpenWeatherMap</a
            >. The check sends them the key and the city.`,
        ),
        masked: !this.keyShown,
        beside: revealButton(
          { show: msg('Show key'), hide: msg('Hide key') },
          this.keyShown,
          () => (this.keyShown = !this.keyShown),
        ),
      })}
      <div class="row">
        ${this.saveButton(msg('Save weather'), weather.isUnsaved)}
        <button type="button" class="small" @click=${this.check}>${msg('Check online')}</button>
      </div>
      ${this.activity.render()}${this.checking.render()}
    </form>`;
  }

  private save() {
    this.checking.reset();
    return this.saving(
      () => this.settings.saveWeather(),
      () => msg('Weather saved.'),
    );
  }

  private check() {
    if (!this.activity.busy) this.activity.reset();
    return this.checking.run(
      () => msg('Asking OpenWeatherMap…'),
      async (job) => {
        const { fetch } = this.services.browser;
        const { place, celsius } = await checkWeather(fetch, this.settings.weather.value, job);
        return () => msg(str`It works: ${formatNumber(Math.round(celsius))} °C in ${place}.`);
      },
      { cancellable: true },
    );
  }
}
