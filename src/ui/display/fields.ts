import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../shared/input-events.ts';

export interface TextField {
  id: string;
  label: string;
  value: string;
  onInput: (value: string) => void;
  hint?: unknown;
  masked?: boolean;
  /** The id of a datalist. */
  list?: string;
  /** A button beside the input. */
  beside?: unknown;
}

/** An input whose text the browser neither corrects nor remembers. */
export function textField(field: TextField): TemplateResult {
  const { id, label, value, onInput, hint, masked, list, beside } = field;
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <div class="with-button">
      <input
        id=${id}
        type=${masked ? 'password' : 'text'}
        list=${list ?? nothing}
        aria-describedby=${hint ? `${id}-hint` : nothing}
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        .value=${live(value)}
        @input=${(event: Event) => onInput(valueOf(event))}
      />
      ${beside}
    </div>
    ${hint ? html`<p id="${id}-hint" class="hint">${hint}</p>` : nothing}
  </div>`;
}

/** `names` are the button's full names, since several on one screen all read "Show". */
export function revealButton(
  names: { show: string; hide: string },
  shown: boolean,
  toggle: () => void,
): TemplateResult {
  return html`<button type="button" @click=${toggle}>
    <span aria-hidden="true">${shown ? msg('Hide') : msg('Show')}</span>
    <span class="visually-hidden">${shown ? names.hide : names.show}</span>
  </button>`;
}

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
