import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { plural } from '../messages/format.ts';
import { isChecked } from '../shared/input-events.ts';

interface OutOfView {
  /** Dot files and the like, which the owner can bring into view. */
  clutter: number;
  showsClutter: boolean;
  showClutter: (shows: boolean) => void;
  unlisted: number;
  mayHideFiles?: boolean;
}

/** Says what a folder holds, or may hold, beyond its list. */
export function listFooter({
  clutter,
  showsClutter,
  showClutter,
  unlisted,
  mayHideFiles,
}: OutOfView) {
  if (clutter + unlisted === 0 && !mayHideFiles) return nothing;
  const toggle = html`<label class="check hint">
    <input
      type="checkbox"
      .checked=${showsClutter}
      @change=${(event: Event) => showClutter(isChecked(event))}
    />${plural(clutter, (count) => ({
      one: msg(str`Show ${count} hidden item`),
      other: msg(str`Show ${count} hidden items`),
    }))}
  </label>`;
  const unlistedNote = plural(unlisted, (count) => ({
    one: msg(
      str`${count} more item has a name that is too long for this display to list. Update RdLink, or use a card reader.`,
    ),
    other: msg(
      str`${count} more items have names that are too long for this display to list. Update RdLink, or use a card reader.`,
    ),
  }));
  const browserNote = html`<details class="hint">
    <summary>${msg('Is a file missing?')}</summary>
    ${msg('The browser hides some names, such as those that start with “~” or hold joined emoji. Your computer’s file manager shows them.')}
  </details>`;
  return html`<footer>
    ${clutter > 0 ? toggle : nothing}
    ${unlisted > 0 ? html`<p class="hint">${unlistedNote}</p>` : nothing}
    ${mayHideFiles ? browserNote : nothing}
  </footer>`;
}
