import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Range } from '../../../convert/controls.ts';
import { formatNumber } from '../../messages/format.ts';
import { isChecked, valueOf } from '../../shared/input-events.ts';

interface Field<Value> {
  label: string;
  value: Value;
  change: (value: Value) => void;
}

export const percent = (share: number) => formatNumber(share, { style: 'percent' });

const idOf = (label: string) => label.replace(/\s+/g, '-');

/** `text` is the value in the owner's units. */
export function slider(field: Field<number> & { range: Range; text: string }): TemplateResult {
  const { label, value, change, range, text } = field;
  return html`<div class="field slider">
    <label for=${idOf(label)}>${label}</label>
    <span class="hint" aria-hidden="true">${text}</span>
    <input
      id=${idOf(label)}
      type="range"
      min=${range.min}
      max=${range.max}
      step=${range.step}
      aria-valuetext=${text}
      .value=${live(String(value))}
      @input=${(event: Event) => change(Number(valueOf(event)))}
    />
  </div>`;
}

/** `choices` are the labels, by value. With `areNames`, a browser's translator leaves them alone. */
export function select<Value extends string>(
  field: Field<Value> & { choices: Record<Value, string>; hint?: string; areNames?: boolean },
): TemplateResult {
  const { label, value, change, choices, hint, areNames } = field;
  const id = idOf(label);
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <select
      id=${id}
      translate=${areNames ? 'no' : nothing}
      aria-describedby=${hint ? `${id}-hint` : nothing}
      @change=${(event: Event) => change(valueOf(event) as Value)}
    >
      ${Object.entries<string>(choices).map(
        ([each, text]) =>
          html`<option value=${each} .selected=${live(each === value)}>${text}</option>`,
      )}
    </select>
    ${hint ? html`<p id="${id}-hint" class="hint">${hint}</p>` : nothing}
  </div>`;
}

export function colourField({ label, value, change }: Field<string>): TemplateResult {
  return html`<div class="field">
    <label for=${idOf(label)}>${label}</label>
    <input
      id=${idOf(label)}
      type="color"
      .value=${live(value)}
      @input=${(event: Event) => change(valueOf(event))}
    />
  </div>`;
}

export function checkbox({ label, value, change }: Field<boolean>): TemplateResult {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(value)}
      @change=${(event: Event) => change(isChecked(event))}
    />
    ${label}
  </label>`;
}

export const fieldStyles = css`
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8rem, 1fr));
    gap: var(--space-3) var(--space-4);
  }
  .fields.pairs {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .fields > .wide {
    grid-column: 1 / -1;
  }
  .slider {
    grid-template-columns: 1fr auto;
    row-gap: 0;
    font-variant-numeric: tabular-nums;
  }
  .slider input {
    grid-column: 1 / -1;
  }
  input[type='color'] {
    height: var(--control-height);
    padding: var(--space-1);
    cursor: pointer;
  }
  input[type='color']::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  input[type='color']::-webkit-color-swatch {
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) - var(--space-1));
  }
  .check {
    font-size: 0.9375rem;
  }
`;
