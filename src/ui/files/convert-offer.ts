import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { plural } from '../messages/format.ts';

/** For GIFs and other ordinary pictures, which look as if the display could show them. */
export function convertOffer(names: readonly string[], convert: () => void): TemplateResult {
  const name = names[0]!;
  return html`<p>
      ${plural(names.length, (count) => ({
        one: msg(str`The display cannot play “${name}”: it plays only .rdc files.`),
        other: msg(str`The display cannot play ${count} of these: it plays only .rdc files.`),
      }))}
    </p>
    <div class="row">
      <button class="primary small" @click=${convert}>${msg('Convert for the display')}</button>
    </div>`;
}
