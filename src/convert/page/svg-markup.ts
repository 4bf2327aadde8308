// SVG is edited as text: parsing one that has styles would break the content security policy.

import { afterPrologue } from '../decode/xml-text.ts';
import { warning, type Warning } from '../warning.ts';

const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
};
const ROOT_TAG = /^<(?:[^>"']|"[^"]*"|'[^']*')*>/;
const EMBEDDED_HTML = /<foreignObject\b(?:[^>]*\/>|.*?<\/foreignObject\s*>)/gs;
/** Illustrator keeps its own data in one that no browser draws. */
const UNDRAWN_HTML =
  /^<foreignObject\b[^>]*\srequiredExtensions\s*=\s*["'](?!http:\/\/www\.w3\.org)/;
const LINKED_PICTURE = /<(?:\w+:)?(?:image|use)\b[^>]*?[\s:]href\s*=\s*["'](?!\s*(?:data:|#))/;
const ANIMATION = /<(?:\w+:)?(?:animate\w*|set)\b|@keyframes\b/;
const NAMED_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[a-zA-Z]+;/g;
const SKIP_ANIMATIONS = '<style>*{animation-delay:-1000s!important}</style>';

/** Markup that was copied from a web page lacks what HTML provides: namespaces, and entities. */
export function asXml(markup: string): string {
  const missing = Object.entries(NAMESPACES).filter(([name]) => !rootAttribute(markup, name));
  const declared = withRootAttributes(markup, Object.fromEntries(missing));
  return markup.includes('<!ENTITY') ? declared : declared.replace(NAMED_ENTITY, characterOf);
}

/** Editors add a fallback in plain SVG. */
export function withoutHtml(markup: string): string {
  return markup.replace(EMBEDDED_HTML, '');
}

export function drawsHtml(markup: string): boolean {
  return (markup.match(EMBEDDED_HTML) ?? []).some((part) => !UNDRAWN_HTML.test(part));
}

/** As it looks once its CSS animations have run, for one that fades in from nothing. */
export function settled(markup: string): string {
  return markup.replace(/<\/svg\s*>\s*$/, `${SKIP_ANIMATIONS}$&`);
}

/** What an SVG has that no picture of it can show. */
export function warningsOf(markup: string): Warning[] {
  return [
    ...(LINKED_PICTURE.test(markup) ? [warning('convert/svg-linked-pictures', {})] : []),
    ...(ANIMATION.test(markup) ? [warning('convert/svg-animated', {})] : []),
  ];
}

export function hasNoSize(markup: string): boolean {
  const isStated = (side: string) => /[^%]["']$/.test(rootAttribute(markup, side) ?? '');
  return !rootAttribute(markup, 'viewBox') && !(isStated('width') && isStated('height'));
}

function rootAttribute(markup: string, name: string): string | undefined {
  return attributePattern(name).exec(ROOT_TAG.exec(afterPrologue(markup))?.[0] ?? '')?.[0];
}

export function withRootAttributes(markup: string, attributes: Record<string, string>): string {
  const body = afterPrologue(markup);
  const edit = (tag: string) =>
    Object.entries(attributes).reduce(
      (edited, [name, value]) =>
        edited.replace(attributePattern(name), '').replace(/^<[\w:]+/, `$& ${name}="${value}"`),
      tag,
    );
  return markup.slice(0, markup.length - body.length) + body.replace(ROOT_TAG, edit);
}

function attributePattern(name: string): RegExp {
  return new RegExp(`\\s${name}\\s*=\\s*(?:"[^"]*"|'[^']*')`);
}

function characterOf(entity: string): string {
  const text = new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent;
  return text === entity ? entity : `&#${text.codePointAt(0)!};`;
}
