import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { wrongStockRule } from '../../settings/time-zones/posix-rule.ts';
import { findZone, ZONES } from '../../settings/time-zones/zones.ts';
import { formatDate } from '../messages/format.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { SettingsPanel } from './settings-panel.ts';
import { textField } from './fields.ts';

@customElement('rd-time-panel')
export class TimePanel extends SettingsPanel {
  override render() {
    const { step } = this;
    const { time } = this.settings;
    return html`<form
      class="stack ${step ? '' : 'panel'}"
      @submit=${this.submitting(() => this.save())}
    >
      <h2 ?hidden=${!!step}>${icon('clock')}${msg('Time', { id: 'time-panel-heading' })}</h2>
      ${textField({
        id: 'zone',
        label: msg('Time zone'),
        value: time.value.zone,
        onInput: (zone) => time.edit({ zone }),
        hint: this.hint(),
        list: 'zones',
      })}
      <datalist id="zones" translate="no">
        ${guard([], () => ZONES.map(({ name }) => zoneOption(name)))}
      </datalist>
      ${this.renderSuggestion()}
      <div role="status" class="live">${this.renderApproximation()}</div>
      ${step?.buttons(this.activity.busy) ?? this.renderButtons()} ${this.activity.render()}
    </form>`;
  }

  private renderButtons() {
    const { time, saved } = this.settings;
    const isDue = time.isUnsaved || !saved?.timeZone.rule;
    return html`<div class="row">
      ${this.saveButton(msg('Save time zone'), isDue)}
      ${
        this.settings.connection.can.setClock
          ? html`<button
              type="button"
              class="small"
              @click=${this.submitting(() => this.setClock())}
            >
              ${msg('Set clock from this computer')}
            </button>`
          : nothing
      }
    </div>`;
  }

  private hint(): string {
    const { rule = '', zone, verdict } = this.settings.saved?.timeZone ?? {};
    if (!rule && !this.step && this.settings.connection.can.seeCard)
      return msg('None is saved yet, so the display keeps central European time.');
    if (verdict === 'wrong')
      return msg('The rule on the card keeps the wrong time. Save a zone to replace it.');
    if (verdict === 'doubtful') {
      const meant = wrongStockRule(rule)?.meant ?? '';
      return msg(
        str`The stock web page also saves this rule for ${meant}, where it is wrong. Save your zone to be sure.`,
      );
    }
    return zone || !rule
      ? msg('Type a city to search. Summer time follows by itself.')
      : msg(str`The card has a rule of its own: ${rule}`);
  }

  private renderSuggestion() {
    const { localZone, time } = this.settings;
    if (!localZone || localZone === findZone(time.value.zone)) return nothing;
    const use = () => {
      time.edit({ zone: localZone.name });
      this.renderRoot.querySelector<HTMLElement>('.save, .primary')?.focus();
    };
    return html`<p class="hint row">
      ${msg('This computer suggests:')}
      <button type="button" class="small" @click=${use}>${msg(str`Use ${localZone.name}`)}</button>
    </p>`;
  }

  private renderApproximation() {
    const { from, until } = findZone(this.settings.time.value.zone)?.approximated ?? {};
    if (!from || !until || new Date(`${until}T23:59Z`) < new Date()) return nothing;
    const day = (iso: string) => formatDate(new Date(iso), { dateStyle: 'long', timeZone: 'UTC' });
    return notice(
      'warning',
      msg(
        str`The display can only approximate this zone: its clock is off on some or all days from ${day(from)} to ${day(until)}.`,
      ),
    );
  }

  private async save() {
    const { time, saved } = this.settings;
    const isOnCard = !!saved?.timeZone.rule && !saved.misread.includes('timeZone');
    if (this.step && !time.isUnsaved && (isOnCard || !time.value.zone)) {
      this.step.done();
      return;
    }
    await this.saving(
      () => this.settings.saveTimeZone(),
      ({ name }) => msg(str`Time zone saved: ${name}.`),
    );
  }

  private setClock() {
    return this.activity.run(
      () => msg('Setting the clock…'),
      async () => {
        await this.settings.connection.control?.setClock(new Date());
        return () =>
          msg('The clock is set. Without Wi-Fi, it keeps the time until the power goes off.');
      },
    );
  }
}

/** The browser searches the label too, so "New York" finds America/New_York. */
function zoneOption(name: string) {
  const city = name.slice(name.lastIndexOf('/') + 1).replaceAll('_', ' ');
  return html`<option value=${name} label=${city}></option>`;
}
