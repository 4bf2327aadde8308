import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Connection } from '../../../connection/connection.ts';
import type { DisplayProfile } from '../../../displays/profile.ts';
import { displayFor } from '../../../displays/registry.ts';
import { icon } from '../../shared/icon.ts';

interface Presses {
  send: () => void;
  download: (exportIndex: number) => void;
}

/** "Send to display" where the display has a card, and a button for each of its exports. */
export function deliveryButtons(
  display: DisplayProfile,
  connection: Connection | undefined,
  { send, download }: Presses,
): TemplateResult {
  const canSend = display.card && connection;
  const sendButton = html`<button
    class=${canSend ? 'primary' : ''}
    ?disabled=${!canSend}
    @click=${send}
  >
    ${icon('send')}${msg('Send to display')}
  </button>`;
  const downloadButtons = display.exports.map(
    ({ label }, index) =>
      html`<button
        class=${!canSend && index === 0 ? 'primary' : ''}
        @click=${() => download(index)}
      >
        ${icon('download')}${label}
      </button>`,
  );
  const hint = display.card && sendHint(display, connection);
  return html`<div class="row deliver">
      ${display.card ? sendButton : nothing} ${downloadButtons}
    </div>
    ${hint ? html`<p class="hint">${hint}</p>` : nothing}`;
}

function sendHint(display: DisplayProfile, connection: Connection | undefined): string | undefined {
  if (!connection) return msg('To send it, connect a display or open its card.');
  if (!connection.model || connection.model === display.id) return undefined;
  const connected = displayFor(connection.model);
  return msg(str`This is made for the ${display.name}, not the connected ${connected.name}.`);
}
