import { downloadLabel } from './download-label.ts';
import { utf8, viewOf, type Bytes } from '../support/bytes.ts';
import type { OptionValues } from './options.ts';
import type { Picture } from './picture.ts';
import type { DisplayExport } from './profile.ts';

const VALUES_PER_LINE = 12;

/** Numbers for a firmware to read. */
export interface Table {
  /** Says how to read the values, a line at a time. */
  readonly comment: readonly string[];
  /** Each becomes a `#define`. */
  readonly constants: Readonly<Record<string, number>>;
  /** What stands before the `=`, such as `const unsigned int image[]`. */
  readonly declaration: string;
  readonly values: Uint8Array | Uint16Array;
}

/**
 * Offers a table as C and as binary, where 16-bit values are little-endian. A display with several
 * tables names each.
 */
export function tableExports(
  language: '.c' | '.h',
  tableOf: (picture: Picture, options?: OptionValues) => Table,
  named?: { name: string; label: (extension: string) => string },
): [DisplayExport, DisplayExport] {
  const offer = (suffix: string, write: (table: Table) => Bytes): DisplayExport => ({
    get label() {
      return (named?.label ?? downloadLabel)(suffix);
    },
    extension: named ? `.${named.name}${suffix}` : suffix,
    encode: (picture, options) => write(tableOf(picture, options)),
  });
  return [offer(language, (table) => asC(table, language === '.h')), offer('.bin', asBinary)];
}

function asC({ comment, constants, declaration, values }: Table, isHeader: boolean): Bytes {
  const digits = 2 * values.BYTES_PER_ELEMENT;
  const words = Array.from(values, (value) => `0x${value.toString(16).padStart(digits, '0')},`);
  const rows = Array.from({ length: Math.ceil(words.length / VALUES_PER_LINE) }, (_, row) =>
    words.slice(row * VALUES_PER_LINE, (row + 1) * VALUES_PER_LINE).join(' '),
  );
  const sections = [
    ['/*', ...comment.map((line) => ` * ${line}`), ' */'],
    ...(isHeader ? [['#pragma once'], ['#include <stdint.h>']] : []),
    Object.entries(constants).map(([name, value]) => `#define ${name} ${value}`),
    [`${declaration} = {`, ...rows.map((row) => `  ${row}`), '};\n'],
  ];
  return utf8(sections.map((lines) => lines.join('\n')).join('\n\n'));
}

function asBinary({ values }: Table): Bytes {
  if (values instanceof Uint8Array) return new Uint8Array(values);
  const bytes = new Uint8Array(values.byteLength);
  const view = viewOf(bytes);
  values.forEach((value, index) => view.setUint16(2 * index, value, true));
  return bytes;
}
