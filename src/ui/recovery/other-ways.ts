import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import { suitsBootRom } from '../../recovery/log/guidance.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';
import '../boot-rom/boot-rom-guide.ts';
import '../rdlink/get-rdlink.ts';
import { icon } from '../shared/icon.ts';

export const otherWaysStyles = css`
  .way {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
  }
`;

/** How to change a display that will not answer, as far as each way suits it. */
export function renderOtherWays(verdict: Verdict, useReader: () => void) {
  const isStock = verdict.kind === 'stock';
  if (!isStock && !suitsBootRom(verdict)) return nothing;
  const bootRom = way(
    msg(
      str`The ${rd56c.name}’s chip can reach its card by itself, slowly, even with no working firmware.`,
    ),
    html`<rd-boot-rom-guide></rd-boot-rom-guide>`,
  );
  const rdLink = way(
    msg(
      'Three lines in the firmware give you everything over this cable, mode and brightness too.',
    ),
    html`<rd-get-rdlink></rd-get-rdlink>`,
  );
  return html`<section class="panel stack" aria-labelledby="ways">
    <h2 id="ways">${icon('edit')}${msg('Change its settings and pictures')}</h2>
    ${way(
      msg('They are files on the SD card. Switch the display off before you take the card out.'),
      html`<button class="small" @click=${useReader}>
        ${icon('card')}${msg('Use a card reader')}
      </button>`,
    )}
    ${suitsBootRom(verdict) ? bootRom : nothing} ${isStock ? rdLink : nothing}
  </section>`;
}

function way(text: string, control: unknown) {
  return html`<div class="way">
    <p class="hint">${text}</p>
    ${control}
  </div>`;
}
