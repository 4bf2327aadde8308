import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { LIMITS } from '../../../convert/limits.ts';
import { TEXT_CONTROLS, type TypedText } from '../../../convert/source.ts';
import { valueOf } from '../../shared/input-events.ts';
import { checkbox, colourField, percent, select, slider } from './fields.ts';

type Retype = (change: Partial<TypedText>) => void;

export function textArea({ text }: TypedText, retype: Retype): TemplateResult {
  return html`<textarea
    aria-label=${msg('Text')}
    placeholder=${msg('Text')}
    rows="2"
    dir="auto"
    maxlength=${LIMITS.textLength}
    .value=${live(text)}
    @input=${(event: Event) => retype({ text: valueOf(event) })}
  ></textarea>`;
}

export function textFields(typed: TypedText, isRound: boolean, retype: Retype): TemplateResult {
  const bind = <Key extends keyof TypedText>(key: Key, label: string) => ({
    label,
    value: typed[key],
    change: (value: TypedText[Key]) => retype({ [key]: value }),
  });
  const layouts = { straight: msg('Straight'), rim: msg('On the rim') };
  const fonts = {
    'sans-serif': msg('Sans serif'),
    serif: msg('Serif'),
    monospace: msg('Monospace'),
  };
  return html`<div class="fields pairs">
    ${isRound ? select({ ...bind('layout', msg('Layout')), choices: layouts }) : nothing}
    ${select({ ...bind('font', msg('Font')), choices: fonts })}
    ${colourField(bind('colour', msg('Letter colour')))}
    ${slider({ ...bind('size', msg('Letter size')), range: TEXT_CONTROLS.size, text: percent(typed.size) })}
    ${checkbox(bind('scrolling', msg('Scrolling')))} ${checkbox(bind('bold', msg('Bold')))}
  </div>`;
}
