import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { AttemptState } from '../../boot-rom/connect-attempt.ts';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { boardDiagram } from '../shared/board-diagram.ts';
import { busyNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

export function introduction() {
  const warning = html`<strong
      >${msg('Experimental: this has never run on a real display.')}</strong
    >
    ${msg('If you have a card reader, that is the safer way.')}`;
  return html`${notice('warning', warning)}
    <p>
      ${msg(str`The ${rd56c.name}’s chip has a built-in loader that can reach the SD card, whatever firmware is installed. The firmware itself is not touched.`)}
    </p>
    <ol class="stack tight">
      <li>${msg('The display restarts into that loader. Let any upload to it finish first.')}</li>
      <li>${msg('RD Studio tests the card, by reading only.')}</li>
      <li>
        ${msg('Nothing is written until you allow it. “Disconnect” starts the display again.')}
      </li>
      <li>
        ${unplugRule()}
        ${msg('Otherwise the disc can be scrambled, and its LEDs driven far too hard.')}
      </li>
    </ol>`;
}

export function buttonSteps() {
  return html`<ol class="stack tight">
    <li>
      ${msg('Beyond the row of LEDs, far from the sockets, hold down the button marked “boot”.')}
      ${boardDiagram('esp-buttons')}
    </li>
    <li>${msg('Press and release “reset” beside it, then let go of “boot”.')}</li>
    <li>
      ${msg('If nothing happens here, press “Choose the port”, and pick “USB JTAG/serial debug unit”.')}
    </li>
  </ol>`;
}

const WAITING = {
  'press-buttons': () =>
    msg('The display did not restart by itself. Waiting for you to use its buttons…'),
  'choose-port': () =>
    msg(
      'The display has restarted under a new name, which needs your permission. Press “Choose the port”, and pick “USB JTAG/serial debug unit”.',
    ),
};

export function statusOf(state: AttemptState): unknown {
  switch (state.phase) {
    case 'entering':
      return busyNotice(state.help ? WAITING[state.help]() : msg('Restarting the display…'));
    case 'testing':
      return busyNotice(msg('Testing the card, by reading only…'));
    case 'connected':
      return notice('good', msg('The self-test passed. The card is open, and read-only for now.'));
    case 'cancelled':
      return notice('info', html`${msg('Cancelled.')} ${unplugRule()}`);
    case 'failed':
      return notice('warning', html`${msg('Finished with it?')} ${unplugRule()}`);
  }
}
