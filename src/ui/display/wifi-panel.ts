import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Credentials, Network } from '../../connection/control.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { bytesForTyped, canSaveAnyway, distinctNetworks } from '../../settings/wifi/wifi.ts';
import { sameBytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';
import { plural } from '../messages/format.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import './network-list.ts';
import { SettingsPanel } from './settings-panel.ts';
import { revealButton, textField } from './fields.ts';
import { describeSavedWifi } from './when-it-applies.ts';
import { renderWifiNotices } from './wifi-notices.ts';

@customElement('rd-wifi-panel')
export class WifiPanel extends SettingsPanel {
  @state() private networks: Network[] = [];
  @state() private passwordShown = false;

  private get credentials(): Credentials {
    return this.settings.wifi.value.credentials;
  }

  override render() {
    const { step } = this;
    const { connection } = this.settings;
    if (!connection.can.changeWifi) return this.renderUnchangeable();
    const { name, password } = this.credentials;
    return html`<form
      class="stack ${step ? '' : 'panel'}"
      @submit=${this.submitting(() => this.save())}
    >
      <h2 ?hidden=${!!step}>${icon('wifi')}${msg('Wi-Fi')}</h2>
      ${textField({
        id: 'name',
        label: msg('Network name'),
        value: wifiText(name),
        onInput: (text) => this.type('name', text),
        hint: msg('2.4 GHz networks only.'),
        beside: connection.can.scan ? this.renderScanButton() : nothing,
      })}
      ${this.networks.length > 0 ? html`<rd-network-list .networks=${this.networks} .chosen=${name} @pick=${this.pick}></rd-network-list>` : nothing}
      ${textField({
        id: 'password',
        label: msg('Password'),
        value: wifiText(password),
        onInput: (text) => this.type('password', text),
        hint: msg('Leave it empty for an open network.'),
        masked: !this.passwordShown,
        beside: revealButton(
          { show: msg('Show password'), hide: msg('Hide password') },
          this.passwordShown,
          () => (this.passwordShown = !this.passwordShown),
        ),
      })}
      <div role="status" class="live stack tight">${renderWifiNotices(this.settings)}</div>
      ${step?.buttons(this.activity.busy) ?? this.renderButtons()}
      ${this.activity.render(canSaveAnyway(this.activity.error) ? this.renderSaveAnyway() : undefined)}
    </form>`;
  }

  private renderUnchangeable() {
    const { step } = this;
    const name = wifiText(this.credentials.name);
    return html`<form
      class="stack ${step ? '' : 'panel'}"
      @submit=${this.submitting(() => Promise.resolve(step?.done()))}
    >
      <h2 ?hidden=${!!step}>${icon('wifi')}${msg('Wi-Fi')}</h2>
      <p>${name ? msg(str`The saved network is “${name}”.`) : msg('No network is saved.')}</p>
      <p class="hint">
        ${msg('Changing the network needs USB.')}
        ${msg('Over Wi-Fi, a mistake would shut you out.')}
      </p>
      ${step?.buttons(false)}
    </form>`;
  }

  private renderButtons() {
    const { saved, connection, wifi } = this.settings;
    const canForget = connection.can.seeCard && saved && saved.wifi.name.length > 0;
    return html`<div class="row">
      ${this.saveButton(msg('Save Wi-Fi'), wifi.isUnsaved)}
      ${canForget ? html`<button type="button" class="small quiet danger" ?disabled=${this.activity.busy} @click=${this.forget}>${msg('Forget network')}</button>` : nothing}
    </div>`;
  }

  private renderScanButton() {
    return html`<button
      type="button"
      aria-disabled=${this.activity.busy}
      @click=${this.submitting(() => this.scan())}
    >
      ${icon('search')}${msg('Scan', { desc: 'Looks for Wi-Fi networks' })}
    </button>`;
  }

  private renderSaveAnyway() {
    return html`<button type="button" class="small" @click=${() => this.save({ anyway: true })}>
      ${msg('Save anyway')}
    </button>`;
  }

  private type(half: keyof Credentials, text: string) {
    const { wifi, saved } = this.settings;
    const inRange = half === 'name' ? this.networks.map(({ name }) => name) : [];
    const bytes = bytesForTyped(text, saved ? [...inRange, saved.wifi[half]] : inRange);
    wifi.edit({ credentials: { ...this.credentials, [half]: bytes } });
  }

  private scan() {
    const { control } = this.settings.connection;
    return this.activity.run(
      () => msg('Looking for networks…'),
      async (job) => {
        this.networks = distinctNetworks((await control?.scan(job)) ?? []);
        const { length } = this.networks;
        if (length === 0) throw new Problem('settings/no-networks', {});
        return () =>
          plural(length, (count) => ({
            one: msg(str`Found ${count} network.`),
            other: msg(str`Found ${count} networks.`),
          }));
      },
      { cancellable: true },
    );
  }

  private pick({ detail: { name, secured } }: CustomEvent<Network>) {
    const { wifi, saved } = this.settings;
    const isKnown = secured && saved && sameBytes(saved.wifi.name, name);
    wifi.edit({
      credentials: { name, password: isKnown ? saved.wifi.password : new Uint8Array() },
    });
    this.activity.reset();
    this.renderRoot.querySelector<HTMLElement>(secured ? '#password' : '.save, .primary')?.focus();
  }

  private async save({ anyway = false } = {}) {
    const { connection, wifi, saved } = this.settings;
    const isMisread = saved?.misread.some((each) => each === 'ssid' || each === 'password');
    if (this.step && !wifi.isUnsaved && !isMisread) {
      this.step.done();
      return;
    }
    const name = wifiText(this.credentials.name);
    const tries = connection.can.verifyJoin && !anyway;
    await this.activity.run(
      () => (tries ? msg(str`Trying “${name}”…`) : msg('Saving…')),
      async ({ signal }) => {
        const address = await this.settings.saveWifi({ anyway, signal });
        this.networks = [];
        const report = () => describeSavedWifi(connection, name, address);
        this.step?.done(address ? report : () => msg('Wi-Fi saved.'));
        return report;
      },
      { cancellable: tries },
    );
  }

  private async forget() {
    const { saved, connection } = this.settings;
    const name = saved ? wifiText(saved.wifi.name) : '';
    const agreed = await ask(
      {
        heading: msg('Forget this network?'),
        body: msg(
          str`“${name}” and its password are removed from the card. From its next start, the display gets neither time nor weather from the internet.`,
        ),
        choices: [{ label: msg('Forget'), value: true, look: 'danger' }],
      },
      connection.closed,
    );
    if (!agreed) return;
    await this.activity.run(
      () => msg('Forgetting…'),
      async () => {
        await this.settings.forgetWifi();
        return () => msg('The network is forgotten.');
      },
    );
  }
}
