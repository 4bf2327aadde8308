import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../shared/input-events.ts';

export interface SelectField<Value> {
  id: string;
  label: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
}

export function selectField<Value extends string | number>(
  field: SelectField<Value>,
): TemplateResult {
  const { id, label, value, options, onChange } = field;
  const choose = (event: Event) =>
    onChange(options.find(([each]) => String(each) === valueOf(event))![0]);
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${choose}>
      ${options.map(([each, text]) => html`<option value=${each} .selected=${live(each === value)}>${text}</option>`)}
    </select>
  </div>`;
}
