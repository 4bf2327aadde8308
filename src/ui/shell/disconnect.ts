import { msg } from '@lit/localize';
import type { Services } from '../services.ts';
import { ask } from '../shared/ask.ts';

/**
 * Asks the owner where closing the connection would stop a transfer or lose edits. Call it before
 * opening another way too: work may be waiting for a display that is not on the cable just now.
 */
export async function mayDisconnect({ transfers, unsaved }: Services): Promise<boolean> {
  if (transfers.transfers.value.length > 0 && !(await mayStopTransfer())) return false;
  return !unsaved.lostOnDisconnect || (await mayDiscardEdits()) === true;
}

function mayStopTransfer() {
  return ask({
    heading: msg('Stop the transfer?'),
    body: msg('Disconnecting now cancels it. Files that have already arrived stay whole.'),
    choices: [{ label: msg('Stop and disconnect'), value: true, look: 'danger' }],
  });
}

function mayDiscardEdits() {
  return ask({
    heading: msg('Discard your unsaved changes?'),
    body: msg('They have not been saved to the display. Disconnecting now loses them.'),
    choices: [{ label: msg('Discard and disconnect'), value: true, look: 'danger' }],
  });
}
