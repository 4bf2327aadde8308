// The display's own firmware: where to get it, and the owner's copy of it.

import { msg } from '@lit/localize';
import { html } from 'lit';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';
import { pickFolder } from '../shared/pick-folder.ts';

export function renderFirmwareLinks() {
  const colour = link('https://github.com/lhm0/rotating_display_color', rd56c.name);
  const pico = link('https://github.com/lhm0/rotating_display_pico', rd56m.name);
  return msg(html`Download and unpack the firmware of the ${colour} or the ${pico}.`);
}

export function renderPlatformIoLink() {
  const platformIo = link('https://platformio.org/install/ide?install=vscode', 'PlatformIO');
  return msg(html`Install ${platformIo}, which builds it.`);
}

/** Resolves to `undefined` where the owner cancels. */
export function pickFirmwareFolder(
  pick: typeof showDirectoryPicker,
  mode: FileSystemPermissionMode,
) {
  return pickFolder(pick, { id: 'firmware', mode });
}

function link(url: string, name: string) {
  return html`<a href=${url} target="_blank" rel="noreferrer" translate="no">${name}</a>`;
}
