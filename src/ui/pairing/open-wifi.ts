import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { mayHaveMoved } from '../../pairing/find-display.ts';
import type { PairedDisplay } from '../../pairing/paired-displays.ts';
import { WifiCable } from '../../pairing/wifi-cable.ts';
import { isCancellation, Problem } from '../../support/problem.ts';
import type { ConnectServices, WifiOptions } from '../connect/connect-services.ts';
import { FailureWithRemedy } from '../connect/connector.ts';
import './address-form.ts';
import { DisplayChooser } from './display-chooser.ts';
import { pairedDisplays } from './paired-displays.ts';

export async function openWifi(
  { connections }: ConnectServices,
  options: WifiOptions,
  signal: AbortSignal,
  again: (options: WifiOptions) => Promise<void>,
): Promise<void> {
  const display = options.display ?? (await pickDisplay(options));
  if (!display) return;
  try {
    connections.useCable(await WifiCable.open(window, pairedDisplays, display, signal));
  } catch (error) {
    if (isCancellation(error)) throw error;
    const tryAddress = ({ detail: address }: CustomEvent<string>) =>
      again({ display: { ...display, address } });
    const form = html`<rd-address-form
      .address=${display.address}
      @address=${tryAddress}
    ></rd-address-form>`;
    throw new FailureWithRemedy(
      error,
      () =>
        html`${mayHaveMoved(error) ? form : nothing}
          <button class="small" @click=${() => again({ choose: true })}>
            ${msg('Paired displays')}
          </button>`,
    );
  }
}

async function pickDisplay({ choose }: WifiOptions): Promise<PairedDisplay | undefined> {
  if (!isSecureContext) throw new Problem('pairing/insecure-page', {});
  const displays = await pairedDisplays.list();
  if (displays.length === 0) throw new Problem('pairing/none', {});
  return displays.length === 1 && !choose ? displays[0] : new DisplayChooser().show();
}
