import { html } from 'lit';
import type { Hunk } from '../../rdlink/text-edits.ts';

/** Lines of code that come and go, as a diff shows them. */
export function renderHunks(hunks: readonly Hunk[]) {
  return html`<div class="code" translate="no">
    ${hunks.map(
      ({ context, removed, added }) =>
        html`<div class="hunk">
          ${context.map((line) => html`<span>${line}</span>`)}
          ${removed.map((line) => html`<del>${line}</del>`)}
          ${added.map((line) => html`<ins>${line}</ins>`)}
        </div>`,
    )}
  </div>`;
}
