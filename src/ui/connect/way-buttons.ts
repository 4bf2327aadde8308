import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import type { Services } from '../services.ts';
import { icon, type IconName } from '../shared/icon.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { FailureWithRemedy, type Attempt } from './connector.ts';

export interface Way {
  id: 'card' | 'usb' | 'wifi' | 'demo';
  label: string;
  icon: IconName;
  /** What this browser lacks for it, if anything. */
  limit?: string;
  open: () => Promise<void>;
}

/** The card comes first, since it is the one way that stock firmware leaves. */
export function waysToConnect({ browser, connector }: Services): Way[] {
  return [
    {
      id: 'card',
      label: msg('Open SD card'),
      icon: 'card',
      limit: browser.showDirectoryPicker
        ? undefined
        : msg('This browser has no folder access, so you get a zip to unpack onto the card.'),
      open: () => connector.openCard(),
    },
    {
      id: 'usb',
      label: msg('Connect over USB'),
      icon: 'plug',
      limit:
        (browser.serial ?? browser.usb)
          ? undefined
          : msg('This browser has neither Web Serial nor WebUSB. Chrome and Edge do.'),
      open: () => connector.connectUsb(),
    },
    {
      id: 'wifi',
      label: msg('Connect over Wi-Fi'),
      icon: 'wifi',
      open: () => connector.connectWifi(),
    },
    {
      id: 'demo',
      label: msg('Try the demo display'),
      icon: 'play',
      open: () => connector.openDemo(),
    },
  ];
}

export function wayButton(way: Way, look = '') {
  return html`<button class=${look} @click=${way.open}>${icon(way.icon)}${way.label}</button>`;
}

/** How connecting or disconnecting went. */
export function renderAttempt(attempt: Attempt) {
  return html`<div role="status" class="live">
      ${attempt.phase === 'opening' ? renderOpening(attempt) : nothing}
      ${attempt.phase === 'unplug' ? notice('warning', html`<strong>${msg('Disconnected.')}</strong> ${unplugRule()}`) : nothing}
    </div>
    ${attempt.phase === 'failed' ? renderFailure(attempt.error) : nothing}`;
}

function renderOpening({ text, cancel }: Attempt & { phase: 'opening' }) {
  const button = html`<div class="row">
    <button class="small" @click=${cancel}>${msg('Cancel')}</button>
  </div>`;
  return busyNotice(html`${text()} ${cancel && button}`);
}

function renderFailure(error: unknown) {
  return error instanceof FailureWithRemedy
    ? lazyFailureNotice(error.cause, error.remedy())
    : lazyFailureNotice(error);
}
