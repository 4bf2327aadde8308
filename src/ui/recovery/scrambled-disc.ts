import { html } from 'lit';
import { icon } from '../shared/icon.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { wordScrambledDisc } from './wording/log.ts';

/** The one symptom that neither the log nor the card shows, so the screen always names it. */
export function renderScrambledDisc() {
  const { title, cause } = wordScrambledDisc();
  return html`<section class="panel stack" aria-labelledby="scrambled">
    <h2 id="scrambled">${icon('warning')}${title}</h2>
    <p class="muted">${cause}</p>
    <p>${unplugRule()}</p>
  </section>`;
}
