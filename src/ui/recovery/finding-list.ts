import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Finding, Repair } from '../../recovery/card/finding.ts';
import type { UndoEntry } from '../../undo/undo-store.ts';
import { icon } from '../shared/icon.ts';
import { DISPLAY } from '../shell/routes.ts';

const ICONS = { fault: 'warning', question: 'question', note: 'info' } as const;

export interface FindingActions {
  busy: boolean;
  repair: (finding: Finding, repair: Repair) => void;
  keep: (finding: Finding) => void;
  undo: (repair: UndoEntry) => void;
  discardOriginals: () => void;
}

export function renderFindings(findings: Finding[], actions: FindingActions) {
  if (findings.length === 0) return nothing;
  return html`<ul class="findings" aria-label="Findings">
    ${repeat(
      findings,
      ({ id }) => id,
      (finding) => renderFinding(finding, actions),
    )}
  </ul>`;
}

export function renderPastRepairs(repairs: UndoEntry[], { busy, undo }: FindingActions) {
  return html`<ul class="findings" aria-label="Repairs made">
    ${repeat(
      repairs,
      ({ folder }) => folder,
      (repair) => {
        const { summary } = repair;
        const words =
          summary.code === 'worded'
            ? summary.facts
            : { title: summary.code, before: '', after: '' };
        return html`<li class="repaired">
          ${icon('done')}
          <div class="stack tight">
            <h3>${words.title}</h3>
            ${renderChange(words.before, [words.after])}
            <div class="row">${renderButton('Undo', words, busy, () => undo(repair))}</div>
          </div>
        </li>`;
      },
    )}
  </ul>`;
}

function renderFinding(finding: Finding, { busy, repair, keep }: FindingActions) {
  const { kind, title, explanation, before, repairs, keepLabel, retype } = finding;
  const outcomes = repairs.map(({ after }) => after);
  const buttons = [
    ...repairs.map((each) => renderButton(each.label, finding, busy, () => repair(finding, each))),
    keepLabel && renderButton(keepLabel, finding, busy, () => keep(finding)),
    retype && html`<a class="button small" href=${DISPLAY.hash}>Set it on the Display screen</a>`,
  ].filter(Boolean);
  return html`<li class=${kind}>
    ${icon(ICONS[kind])}
    <div class="stack tight">
      <h3>${title}</h3>
      <p>${explanation}</p>
      ${renderChange(before, outcomes)}
      ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}
    </div>
  </li>`;
}

function renderChange(before: string | undefined, outcomes: string[]) {
  if (!before) return nothing;
  return html`<dl class="change">
    <dt>Before</dt>
    <dd>${before}</dd>
    ${outcomes.map(
      (outcome, index) =>
        html`<dt>${index === 0 ? 'After' : 'or'}</dt>
          <dd>${outcome}</dd>`,
    )}
  </dl>`;
}

/** Many buttons have the same words, so each one's name also says what it is for. */
function renderButton(
  label: string,
  { title }: { title: string },
  busy: boolean,
  onClick: () => void,
): TemplateResult {
  return html`<button
    class="small"
    aria-label="${label}: ${title}"
    aria-disabled=${busy}
    @click=${onClick}
  >
    ${label}
  </button>`;
}
