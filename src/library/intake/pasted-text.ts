import { utf8, type Bytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';

/** Perhaps within quotes or CSS's `url()`, as it is copied from code. */
const DATA_ADDRESS = /^(?:url\(\s*)?(["']?)data:([^,]*),/i;
/** The document type may declare entities that the drawing uses. */
const SVG_START = /<!DOCTYPE svg|<svg[\s>]/i;
const SVG_END = '</svg>';
const LINK = /^(?:[a-z][\w+.-]*:\/\/|blob:|about:|www\.)\S/i;

/**
 * The picture in pasted or dragged text: SVG markup, or a `data:` address. A link is refused, since
 * the page fetches nothing, and any other text gives nothing.
 */
export function pictureIn(pasted: string, name: string): File | undefined {
  const text = pasted.trim();
  if (LINK.test(text)) throw new Problem('library/link', {});
  const content = dataIn(text) ?? svgIn(text);
  return content === undefined ? undefined : new File([content], name);
}

function svgIn(text: string): string | undefined {
  const [start, end] = [text.search(SVG_START), text.lastIndexOf(SVG_END)];
  return start < 0 ? undefined : text.slice(start, end < 0 ? undefined : end + SVG_END.length);
}

function dataIn(text: string): Bytes | undefined {
  const [head, quote, type] = DATA_ADDRESS.exec(text) ?? [];
  if (!head) return undefined;
  const end = text.lastIndexOf(quote || (/^url/i.test(head) ? ')' : ''));
  const bytes = percentDecoded(text.slice(head.length, end < head.length ? undefined : end));
  return /;\s*base64\s*$/i.test(type!) ? base64Decoded(bytes) : bytes;
}

/** A `%` without two hex digits stands for itself, as in `width="100%"`. */
function percentDecoded(text: string): Bytes {
  const bytes = utf8(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(...bytes.subarray(at + 1, at + 3)) : '';
    const isEscape = digits !== '' && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? Number.parseInt(digits, 16) : bytes[at]!;
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

function base64Decoded(bytes: Bytes): Bytes {
  const base64 = new TextDecoder().decode(bytes).replaceAll('-', '+').replaceAll('_', '/');
  try {
    const binary = atob(base64);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch (cause) {
    throw new Problem('library/bad-data-address', {}, { cause });
  }
}
