import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { icon } from '../shared/icon.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** The one symptom that neither the log nor the card shows, so the screen names it unasked. */
export function renderScrambledDisc(hasCable: boolean) {
  return html`<section class="panel stack tight" aria-labelledby="scrambled">
    <h2 id="scrambled">${icon('warning')}${msg('Is the disc scrambled, or far too bright?')}</h2>
    <p>${msg('Switch the power supply off at once, then on again.')}</p>
    <p class="hint">
      ${msg(str`After a reset, an upload, the boot ROM or a crash, the ${rd56c.name}’s LED chip can be out of step, and drive the LEDs at five times their limit.`)}
    </p>
    ${hasCable ? html`<p class="hint">${msg('To prevent it:')} ${unplugRule()}</p>` : nothing}
  </section>`;
}
