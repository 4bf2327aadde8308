import { DOMParser } from '@xmldom/xmldom';

/** Text to translate, or markup and `${expressions}` that a translation may only move. */
export type Part = string | { id: string; code: string };

export interface Unit {
  id: string;
  source: Part[];
  target?: Part[];
}

/** The messages of a catalogue, as `lit-localize extract` writes it. */
export function readXliff(xml: string): Unit[] {
  const units = new DOMParser().parseFromString(xml).getElementsByTagName('trans-unit');
  return Array.from(units, (unit) => ({
    id: unit.getAttribute('id')!,
    source: partsOf(unit, 'source')!,
    target: partsOf(unit, 'target'),
  }));
}

function partsOf(unit: Element, tag: string): Part[] | undefined {
  const nodes = unit.getElementsByTagName(tag).item(0)?.childNodes;
  if (!nodes?.length) return undefined;
  return Array.from(nodes, (node) => {
    if (node.nodeName !== 'x') return node.nodeValue ?? '';
    const placeholder = node as Element;
    return { id: placeholder.getAttribute('id')!, code: placeholder.getAttribute('equiv-text')! };
  });
}
