// Turns a catalogue into the module that @lit/localize loads. `lit-localize build` would do that
// too, but it type-checks the whole app first, and turns "&" into "&amp;" even in plain text.

import type { Part, Unit } from './xliff.ts';

/** The ids that @lit/localize makes up for messages in HTML. */
const HTML_ID = /^h[0-9a-f]{16}$/;

/** A message without a translation is left out, so it shows in English. */
export function compileCatalogue(units: readonly Unit[]): string {
  return moduleOf(units, (unit) => unit.target && templateOf(unit, unit.target));
}

/** English with each message between ⟦ and ⟧, which gives away text that is no message. */
export function compilePseudoCatalogue(units: readonly Unit[]): string {
  return moduleOf(units, (unit) => {
    const mark = (bracket: string) =>
      isHtml(unit) ? { id: '', code: `<!--${bracket}-->` } : bracket;
    return templateOf(unit, [mark('⟦'), ...unit.source, mark('⟧')]);
  });
}

function moduleOf(units: readonly Unit[], template: (unit: Unit) => string | undefined): string {
  const entries = units.flatMap((unit) => {
    const code = template(unit);
    return code ? `${JSON.stringify(unit.id)}: ${code}` : [];
  });
  return `import { str } from '@lit/localize';
    import { html } from 'lit';
    export const templates = {${entries.join(',\n')}};`;
}

function isHtml({ id, source }: Unit): boolean {
  const hasMarkup = (part: Part) =>
    typeof part !== 'string' && splitCode(part.code).join('') !== '';
  return HTML_ID.test(id) || source.some(hasMarkup);
}

/** In a translation, each expression is the number of its place in the English message. */
function templateOf(unit: Unit, parts: readonly Part[]): string {
  const firstExpression = new Map<string, number>();
  let expressions = 0;
  for (const part of unit.source) {
    if (typeof part === 'string') continue;
    firstExpression.set(part.id, expressions);
    expressions += splitCode(part.code).length - 1;
  }
  const inHtml = isHtml(unit);
  const body = parts.map((part) => {
    if (typeof part === 'string') return escapeTemplate(inHtml ? escapeHtml(part) : part);
    const first = firstExpression.get(part.id) ?? 0;
    return splitCode(part.code)
      .map(escapeTemplate)
      .reduce((code, text, index) => `${code}\${${first + index - 1}}${text}`);
  });
  const tag = inHtml ? 'html' : expressions > 0 ? 'str' : '';
  return `${tag}\`${body.join('')}\``;
}

/** The text before, between and after the `${expressions}` in `code`. */
function splitCode(code: string): string[] {
  const texts = [''];
  let depth = 0;
  for (const token of code.split(/(\$?\{|\})/)) {
    if (depth > 0) depth += Number(token.endsWith('{')) - Number(token === '}');
    else if (token !== '${') texts.push(texts.pop()! + token);
    else {
      depth = 1;
      texts.push('');
    }
  }
  return texts;
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function escapeTemplate(text: string): string {
  return text.replace(/[\\`$]/g, '\\$&');
}
