import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Finding, Repair } from '../../recovery/card/finding.ts';
import { icon } from '../shared/icon.ts';
import { DISPLAY } from '../shell/routes.ts';
import { renderChange, renderItemButton } from './list-item.ts';
import { wordFinding } from './wording/findings.ts';
import { wordDescription, wordRepairLabel } from './wording/repairs.ts';

const ICONS = { fault: 'warning', question: 'question', note: 'info', suggestion: 'info' } as const;

interface FindingActions {
  busy: boolean;
  repair: (finding: Finding, repair: Repair) => void;
  keep: (finding: Finding) => void;
}

export function renderFindings(findings: Finding[], actions: FindingActions) {
  const suggestions = findings.filter(({ kind }) => kind === 'suggestion');
  const others = findings.filter(({ kind }) => kind !== 'suggestion');
  return html`${renderList(msg('Findings'), others, actions)}
  ${renderList(msg('Suggestions'), suggestions, actions)}`;
}

function renderList(label: string, findings: Finding[], actions: FindingActions) {
  if (findings.length === 0) return nothing;
  return html`<ul class="findings" aria-label=${label}>
    ${repeat(
      findings,
      ({ id }) => id,
      (finding) => renderFinding(finding, actions),
    )}
  </ul>`;
}

function renderFinding(finding: Finding, { busy, repair, keep }: FindingActions) {
  const { kind, before, repairs, canKeep, canRetype } = finding;
  const { title, explanation } = wordFinding(finding);
  const keepLabel =
    finding.code === 'outer-space' ? msg('Keep the space') : msg('Keep it as it is');
  const outcomes = repairs.map(({ after }) => wordDescription(after));
  const buttons = [
    // The answer that changes nothing is the safe one, so it comes first.
    canKeep && renderItemButton(keepLabel, title, busy, () => keep(finding)),
    ...repairs.map((each) =>
      renderItemButton(wordRepairLabel(each.label), title, busy, () => repair(finding, each)),
    ),
    canRetype &&
      html`<a class="button small" href=${DISPLAY.hash}>${msg('Set it on the Display screen')}</a>`,
  ].filter(Boolean);
  return html`<li class=${kind}>
    ${icon(ICONS[kind])}
    <div class="stack tight">
      <h3>${title}</h3>
      <p>${explanation}</p>
      ${renderChange(before?.map(wordDescription).join('\n'), outcomes)}
      ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}
    </div>
  </li>`;
}
