import { msg } from '@lit/localize';
import type { Services } from '../services.ts';
import { ask } from '../shared/ask.ts';

/** Disconnects, but asks first where that would stop a transfer or lose edits. */
export async function disconnectUnlessRefused(services: Services): Promise<void> {
  const { transfers, unsaved, connector } = services;
  if (transfers.transfers.value.length > 0 && !(await mayStopTransfer())) return;
  if (unsaved.lostOnDisconnect && !(await mayDiscardEdits())) return;
  await connector.disconnect();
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
