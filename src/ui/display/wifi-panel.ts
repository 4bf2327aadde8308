import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Network } from '../../connection/control.ts';
import { hasOuterSpace, upsetsStockFirmware } from '../../settings/wifi-rules.ts';
import { distinctNetworks } from '../../settings/wifi.ts';
import { count } from '../../support/format.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { isProblem, Problem } from '../../support/problem.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import './network-list.ts';
import { SettingsPanel } from './settings-panel.ts';
import { revealButton, textField } from './text-field.ts';

@customElement('rd-wifi-panel')
export class WifiPanel extends SettingsPanel {
  @state() private networks: Network[] = [];
  @state() private passwordShown = false;

  override render() {
    const { wifi, saved, connection } = this.settings;
    const { name, password } = wifi.value;
    const canForget = saved?.wifi.name && !connection.packChanges;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.save())}>
      <h2>${icon('wifi')}Wi-Fi</h2>
      ${textField({
        id: 'name',
        label: 'Network name',
        value: name,
        onInput: (name) => wifi.edit({ name }),
        hint: 'The display can join 2.4 GHz networks only.',
        beside: connection.control && this.renderScanButton(),
      })}
      ${this.networks.length > 0 ? html`<rd-network-list .networks=${this.networks} chosen=${name} @pick=${this.pick}></rd-network-list>` : nothing}
      ${textField({
        id: 'password',
        label: 'Password',
        value: password,
        onInput: (password) => wifi.edit({ password }),
        hint: 'Leave it empty for an open network.',
        masked: !this.passwordShown,
        beside: revealButton(
          'password',
          this.passwordShown,
          () => (this.passwordShown = !this.passwordShown),
        ),
      })}
      <div role="status" class="live stack tight">
        ${this.warnings().map((text) => notice('warning', text))}
      </div>
      <div class="row">
        <button class="primary" aria-disabled=${this.activity.busy}>Save Wi-Fi</button>
        ${canForget ? html`<button type="button" class="quiet danger" ?disabled=${this.activity.busy} @click=${this.forget}>Forget network</button>` : nothing}
      </div>
      ${this.activity.render(isProblem(this.activity.error, 'settings/not-joined') ? this.renderSaveAnyway() : undefined)}
    </form>`;
  }

  private renderScanButton() {
    return html`<button
      type="button"
      aria-disabled=${this.activity.busy}
      @click=${this.submitting(() => this.scan())}
    >
      ${icon('search')}Scan
    </button>`;
  }

  private renderSaveAnyway() {
    return html`<button type="button" class="small" @click=${this.saveUntried}>
      Save anyway
    </button>`;
  }

  private warnings(): string[] {
    const { name, password } = this.settings.wifi.value;
    const spaced = (what: string) =>
      `The ${what} starts or ends with a space. It is saved just as typed, so remove the space unless it belongs there.`;
    const warnings = [];
    if (hasOuterSpace(name)) warnings.push(spaced('network name'));
    if (hasOuterSpace(password)) warnings.push(spaced('password'));
    if (!this.settings.connection.control && upsetsStockFirmware(name)) {
      warnings.push(
        'The stock firmware can crash while it draws a name that has over 11 characters, or letters outside ASCII. If yours does, use a network with a short, plain name, or add RdLink.',
      );
    }
    return warnings;
  }

  private scan() {
    const { control } = this.settings.connection;
    return this.activity.run(
      'Looking for networks…',
      async (job) => {
        this.networks = distinctNetworks((await control?.scan(job)) ?? []);
        if (this.networks.length > 0) return `Found ${count(this.networks.length, 'network')}.`;
        throw new Problem('The display found no networks.', 'Scan again, or type the name.');
      },
      { cancellable: true },
    );
  }

  private pick({ detail: { name: bytes, secured } }: CustomEvent<Network>) {
    const name = wifiText(bytes);
    const { wifi, saved } = this.settings;
    const known = secured && saved?.wifi.name === name;
    wifi.edit({ name, password: known ? saved.wifi.password : '' });
    this.activity.reset();
    this.renderRoot.querySelector<HTMLElement>(secured ? '#password' : '.primary')?.focus();
  }

  private save() {
    const { name } = this.settings.wifi.value;
    const tries = this.settings.connection.control !== undefined;
    return this.activity.run(
      tries ? `Trying “${name}”…` : 'Saving…',
      async (job) => {
        const address = await this.settings.saveWifi(job);
        this.networks = [];
        return address === undefined
          ? `Wi-Fi saved.${this.whenItApplies}`
          : `Wi-Fi saved. The display joined “${name}” and has the address ${address}.`;
      },
      { cancellable: tries },
    );
  }

  private saveUntried() {
    return this.activity.run('Saving…', async (job) => {
      await this.settings.saveWifi(job, { untried: true });
      return 'Wi-Fi saved. The display tries it at its next start.';
    });
  }

  private async forget() {
    const agreed = await ask({
      heading: 'Forget this network?',
      body: `“${this.settings.saved?.wifi.name ?? ''}” and its password are removed from the card. From its next start, the display gets neither time nor weather from the internet.`,
      choices: [{ label: 'Forget', value: true, look: 'danger' }],
    });
    if (!agreed) return;
    await this.activity.run('Forgetting…', async () => {
      await this.settings.forgetWifi();
      return 'The network is forgotten.';
    });
  }
}
