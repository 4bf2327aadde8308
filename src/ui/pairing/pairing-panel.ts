import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { UsbPairing, type PairingState } from '../../pairing/usb-pairing.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { sentences } from '../messages/format.ts';
import { describeStepsLeft } from '../setup/closing-wording.ts';
import type { Report } from '../shared/activity.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { loadPart } from '../shared/load-part.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { PAIR } from '../shell/routes.ts';
import { openPagesWarning } from './open-pages-warning.ts';
import { pairedDisplays } from './paired-displays.ts';

/** Switches the Wi-Fi link on and off, and hands out its key. */
@customElement('rd-pairing-panel')
export class PairingPanel extends SettingsPanel {
  private made?: UsbPairing;

  constructor() {
    super();
    watch(this, () => this.pairing.state);
    watch(
      this,
      () => this.settings.changes,
      () => this.noteChanges(),
    );
  }

  private get pairing(): UsbPairing {
    return (this.made ??= new UsbPairing(this.settings.connection, pairedDisplays));
  }

  override connectedCallback() {
    super.connectedCallback();
    if (!this.settings.connection.can.pair || !this.services.connections.isPluggedIn) return;
    // The screen reports a display that fails, and pairing works without knowing.
    this.pairing.refresh().then(
      () => this.noteChanges(),
      () => undefined,
    );
  }

  override render() {
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading">${icon('lock')}${msg('Change it while it spins')}</h2>
      ${this.settings.connection.can.pair ? this.renderControls() : renderNeedsUsb()}
      <p class="hint">${openPagesWarning()}</p>
    </section>`;
  }

  private renderControls() {
    const state = this.pairing.state.value;
    const hasKey = state === 'this-browser' || state === 'other-browsers';
    const wifi = this.settings.status?.wifi.state;
    const lacksNetwork = hasKey && wifi !== 'connected' && wifi !== 'joining';
    const action = (label: string, act: () => Promise<void>, look = '') =>
      html`<button
        class="small ${look}"
        aria-disabled=${this.activity.busy}
        @click=${this.submitting(act)}
      >
        ${label}
      </button>`;
    // One button for both, so that pairing keeps the focus.
    const main =
      state === 'this-browser'
        ? action(msg('Pair another browser'), () => this.showLink())
        : action(msg('Pair for Wi-Fi'), () => this.pair());
    return html`<p>${describe(state)}</p>
      ${lacksNetwork ? notice('warning', msg('The display is not on your network yet. Save its Wi-Fi first.')) : nothing}
      <div class="row">
        ${main} ${hasKey ? action(msg('Replace the key'), () => this.replaceKey()) : nothing}
        ${hasKey ? action(msg('Switch pairing off'), () => this.switchOff(), 'danger') : nothing}
      </div>
      ${this.activity.render()}`;
  }

  private pair() {
    const { connection } = this.settings;
    return this.change(async () => {
      if (!this.services.connections.isPluggedIn) {
        return () => msg('A real display would be paired now. The demo is on no network.');
      }
      await this.pairing.pair();
      return () =>
        sentences(
          msg('Paired.'),
          describeStepsLeft(connection),
          msg('Then press “Disconnect”, and “Connect over Wi-Fi”.'),
        );
    });
  }

  private showLink() {
    return this.activity.run(
      () => msg('Making the link…'),
      async () => {
        const { LinkDialog } = await loadPart(import('./link-dialog.ts'));
        const dialog = new LinkDialog(await this.pairing.linkFor(location.href));
        void dialog.show(this.settings.connection.closed);
      },
    );
  }

  private async replaceKey() {
    const agreed = await this.confirm(
      msg('Replace the key?'),
      msg('This browser gets the new one. All other browsers and earlier links are shut out.'),
      msg('Replace'),
    );
    if (!agreed) return;
    await this.change(async () => {
      await this.pairing.pair({ replace: true });
      return () => msg('The key is replaced. Only this browser is paired now.');
    });
  }

  private async switchOff() {
    const agreed = await this.confirm(
      msg('Switch pairing off?'),
      msg('The display erases its key, and no browser can connect over Wi-Fi any more.'),
      msg('Switch off'),
    );
    if (!agreed) return;
    await this.change(async () => {
      await this.pairing.switchOff();
      return () => msg('Pairing is off, and the key is erased.');
    });
  }

  private confirm(heading: string, body: string, label: string) {
    const { closed } = this.settings.connection;
    return ask({ heading, body, choices: [{ label, value: true, look: 'danger' }] }, closed);
  }

  private change(task: () => Promise<Report>) {
    return this.activity.run(() => msg('Saving…'), task);
  }

  private noteChanges() {
    const { status } = this.settings;
    // At worst, the next visit takes longer to find the display.
    if (status) this.pairing.noteChanges(status.wifi).catch(() => undefined);
  }
}

function describe(state: PairingState): string {
  switch (state) {
    case 'unknown':
    case 'off':
      return msg('Pair once, and this browser can connect over Wi-Fi, with no cable.');
    case 'other-browsers':
      return msg('The display has a key for Wi-Fi, but this browser does not.');
    case 'this-browser':
      return msg('This browser is paired, and can connect over Wi-Fi.');
  }
}

function renderNeedsUsb() {
  return html`<p>
    ${msg('Pairing another browser, replacing the key and switching pairing off need USB.')}
    <a href=${PAIR.hash}>${msg('Paired displays')}</a>
  </p>`;
}
