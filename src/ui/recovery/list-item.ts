// The parts that a finding and a change that can be undone have in common.

import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';

export function renderChange(before: string | undefined, outcomes: string[]) {
  if (!before) return nothing;
  return html`<dl class="change">
    <dt>${msg('Before')}</dt>
    <dd translate="no">${before}</dd>
    ${outcomes.map(
      (outcome, index) =>
        html`<dt>${index === 0 ? msg('After') : msg('or')}</dt>
          <dd translate="no">${outcome}</dd>`,
    )}
  </dl>`;
}

/** Many buttons have the same words, so each one's name also says what it is for. */
export function renderItemButton(label: string, title: string, busy: boolean, onClick: () => void) {
  return html`<button
    class="small"
    aria-label=${msg(str`${label}: ${title}`)}
    aria-disabled=${busy}
    @click=${onClick}
  >
    ${label}
  </button>`;
}
