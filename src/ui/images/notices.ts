import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { Failure, NamedWarning } from '../../library/batch.ts';
import { explainWarning } from '../messages/explain-warning.ts';
import { explain } from '../messages/explain.ts';
import { plural, quoted } from '../messages/format.ts';
import { shownName } from '../messages/picture-name.ts';
import { notice } from '../shared/notice.ts';

const MOST_LISTED = 20;

/** `headline` says that the item of this name failed. */
export function failuresNotice(failures: readonly Failure[], headline: (name: string) => string) {
  if (failures.length === 0) return nothing;
  const list = listOf(failures, ({ name, error }) => {
    const { message, advice } = explain(error);
    return html`<p><strong>${headline(shownName(name))}</strong> ${message} ${advice}</p>`;
  });
  return html`<div role="alert">${notice('danger', list)}</div>`;
}

export function warningsNotice(warnings: readonly NamedWarning[]) {
  if (warnings.length === 0) return nothing;
  return notice(
    'warning',
    listOf(
      warnings,
      ({ name, warning }) =>
        html`<p><strong>${quoted(shownName(name))}:</strong> ${explainWarning(warning)}</p>`,
    ),
  );
}

function listOf<Item>(items: readonly Item[], line: (item: Item) => unknown) {
  const unlisted = items.length - MOST_LISTED;
  const more = plural(unlisted, (count) => ({
    one: msg(str`${count} more is not listed.`),
    other: msg(str`${count} more are not listed.`),
  }));
  return html`<div class="stack tight">
    ${items.slice(0, MOST_LISTED).map(line)} ${unlisted > 0 ? html`<p>${more}</p>` : nothing}
  </div>`;
}

/** One line of news, and the one press that goes with it. */
export function offer(text: string, label: unknown, press: () => void): TemplateResult {
  return notice(
    'info',
    html`<div class="offer">
      <span>${text}</span>
      <button class="small" @click=${press}>${label}</button>
    </div>`,
  );
}

export const offerStyles = css`
  .offer {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-3);
  }
  .offer span {
    flex: 1 1 10rem;
  }
  .offer button {
    margin-block: -0.3rem;
  }
`;
