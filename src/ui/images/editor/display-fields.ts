import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import {
  choiceOf,
  numberOf,
  type DisplayOption,
  type NumberOption,
} from '../../../displays/options.ts';
import { displayFor, DISPLAYS } from '../../../displays/registry.ts';
import type { DisplayPreference } from '../../../library/storage/display-preference.ts';
import { formatNumber } from '../../messages/format.ts';
import { valueOf } from '../../shared/input-events.ts';
import { select } from './fields.ts';

export function displayTypeField(preference: DisplayPreference): TemplateResult {
  return select({
    label: msg('Display type'),
    value: preference.choice.value.id,
    choices: Object.fromEntries(DISPLAYS.map(({ id, name }) => [id, name])),
    areNames: true,
    change: (id) => preference.choose(id),
  });
}

/** The chosen display's own options, if it has any. */
export function displayOptionsPanel(preference: DisplayPreference): unknown {
  const { name, description, options } = displayFor(preference.choice.value.id);
  if (options.length === 0) return nothing;
  return html`<details class="panel display-options" open>
    <summary>${msg(str`${name} options`)} <span class="hint">${description}</span></summary>
    <div class="options">${options.map((option) => optionField(option, preference))}</div>
  </details>`;
}

function optionField(option: DisplayOption, preference: DisplayPreference): TemplateResult {
  if (option.kind === 'number') return numberField(option, preference);
  return select({
    label: option.label,
    hint: option.hint,
    value: choiceOf(option, preference.choice.value.options),
    choices: Object.fromEntries(option.choices.map(({ value, label }) => [value, label])),
    change: (value) => preference.setOption(option.key, value),
  });
}

function numberField(option: NumberOption, preference: DisplayPreference): TemplateResult {
  const { key, label, hint, min, max, step } = option;
  const change = (event: Event) => {
    const value = numberOf(option, { [key]: valueOf(event) });
    (event.target as HTMLInputElement).valueAsNumber = value;
    preference.setOption(key, value);
  };
  return html`<div class="field">
    <label for="option-${key}">${label}</label>
    <input
      id="option-${key}"
      type="number"
      min=${min}
      max=${max}
      step=${step}
      aria-describedby="option-${key}-hint"
      .value=${String(numberOf(option, preference.choice.value.options))}
      @change=${change}
    />
    <p id="option-${key}-hint" class="hint">
      ${hint ?? msg(str`${formatNumber(min)} to ${formatNumber(max)}`)}
    </p>
  </div>`;
}
