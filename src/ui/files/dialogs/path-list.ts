import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { plural } from '../../messages/format.ts';

export interface PathNote {
  path: string;
  /** Its path before it was renamed. */
  from?: string;
  reason?: string;
}

/** Paths, each with any reason. Past `limit` it says only how many more there are. */
export function pathList(items: readonly PathNote[], limit = 8): TemplateResult {
  const more = items.length - limit;
  return html`<ul>
    ${items.slice(0, limit).map(
      ({ path, from, reason }) =>
        html`<li>
          ${from ? html`<code translate="no">${from} →</code>` : nothing}
          <code translate="no">${path}</code>
          ${reason ? html`<div class="hint">${reason}</div>` : nothing}
        </li>`,
    )}
    ${more > 0 ? html`<li class="muted">${andOthers(more)}</li>` : nothing}
  </ul>`;
}

function andOthers(more: number): string {
  return plural(more, (count) => ({
    one: msg(str`and ${count} other`),
    other: msg(str`and ${count} others`),
  }));
}
