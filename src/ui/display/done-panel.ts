import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { WifiStatus } from '../../connection/control.ts';
import { icon } from '../shared/icon.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** The address comes from the device, so nothing else may become a link. */
const IP_ADDRESS = /^(?!0\.)\d{1,3}(\.\d{1,3}){3}$/;

/** Closes the settings of a running display: how to start it, and how to reach it then. */
export function renderDonePanel(wifi: WifiStatus): TemplateResult {
  return html`<div class="panel stack">
    <h2>${icon('plug')}${msg('When you are done')}</h2>
    <p>${unplugRule()}</p>
    ${renderOwnPage(wifi)}
  </div>`;
}

function renderOwnPage({ state, network, address }: WifiStatus) {
  const hasPage = (state === 'connected' || state === 'access-point') && IP_ADDRESS.test(address);
  if (!hasPage) return nothing;
  const url = `http://${address}/`;
  const page = msg(
    html`While it spins, only
      <a href=${url} target="_blank" rel="noreferrer">the display’s own page</a> works.`,
  );
  const joinFirst = msg(str`To open it, join the network “${network}”.`);
  return html`<p class="muted">
    ${page} ${state === 'access-point' && network ? joinFirst : nothing}
  </p>`;
}
