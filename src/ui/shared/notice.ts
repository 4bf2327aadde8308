import { html, type TemplateResult } from 'lit';
import type { Explanation } from '../messages/wording.ts';
import { icon } from './icon.ts';

const ICONS = { info: 'info', good: 'done', warning: 'warning', danger: 'warning' } as const;

export function notice(tone: keyof typeof ICONS, content: unknown): TemplateResult {
  return html`<div class="notice ${tone}">
    ${icon(ICONS[tone])}
    <div>${content}</div>
  </div>`;
}

export function busyNotice(content: unknown): TemplateResult {
  return html`<div class="notice">
    <span class="spinner"></span>
    <div>${content}</div>
  </div>`;
}

/** What went wrong and what to do next, announced at once. */
export function failureNotice(explanation: Explanation, actions?: unknown): TemplateResult {
  const { message, advice, diagram } = explanation;
  const content = html`<strong>${message}</strong> ${advice} ${diagram}
    ${actions && html`<div class="row">${actions}</div>`}`;
  return html`<div role="alert">${notice('danger', content)}</div>`;
}
