import fc from 'fast-check';
import { readSavedText } from '../../src/support/text/saved-text.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect } from './expect.js';

const units = (text) => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
const utf16le = (text) => Uint8Array.from(units(text).flatMap((unit) => [unit & 255, unit >> 8]));
const utf16be = (text) => Uint8Array.from(units(text).flatMap((unit) => [unit >> 8, unit & 255]));

const TEXT_EDIT = String.raw`{\rtf1\ansi\ansicpg1252\cocoartf2761
\cocoatextscaling0\cocoaplatform0{\fonttbl\f0\fswiss\fcharset0 Helvetica;}
{\colortbl;\red255\green255\blue255;}
{\*\expandedcolortbl;;}
\paperw11900\paperh16840\margl1440\margr1440\viewkind0
\pard\tx566\pardirnatural\partightenfactor0

\f0\fs24 \cf0 Caf\'e9 \uc0\u29483 \{1\}\\\
}`;

const WORD_PAD = String.raw`{\rtf1\ansi\ansicpg1250\deff0{\fonttbl{\f0\fnil Calibri;}}
{\*\generator Riched20 10.0}\viewkind4\uc1
\pard\f0\fs22\lang9 \'a3\'f3d\'9f \u-10179?\u-8704?!\par
}`;

describe('readSavedText', () => {
  const cases = [
    ['a clean value', utf8('Café'), 'Café', []],
    ['nothing', utf8(''), '', []],
    ['outer spaces, which stay', utf8(' Home '), ' Home ', []],
    ['a final newline', utf8('Home\n'), 'Home', ['newline']],
    ['Windows line ends around it', utf8('\r\nHome \r\n\r\n'), 'Home ', ['newline']],
    ['only a newline', utf8('\n'), '', ['newline']],
    ['a byte-order mark', utf8('\ufeffHome\r\n'), 'Home', ['byte-order-mark', 'newline']],
    ['UTF-16', utf16le('\ufeff猫の家'), '猫の家', ['utf-16']],
    ['big-endian UTF-16', utf16be('\ufeffCafé\r\n'), 'Café', ['utf-16', 'newline']],
    ['UTF-16 without a mark', utf16le('Café'), 'Café', ['utf-16']],
    ['big-endian UTF-16 without a mark', utf16be('Café'), 'Café', ['utf-16']],
    ['Windows’ code page', Uint8Array.of(0x43, 0x61, 0x66, 0xe9, 0x80), 'Café€', ['code-page']],
    ['RTF from TextEdit', utf8(TEXT_EDIT), 'Café 猫{1}\\', ['rtf']],
    ['RTF from WordPad', utf8(`${WORD_PAD}\r\n\0`), 'Łódź 😀!', ['rtf']],
    ['two lines', utf8('Home\nOffice\n'), 'Home', ['extra-lines']],
  ];
  for (const [name, bytes, text, faults] of cases) {
    it(`reads ${name}`, () => expect(readSavedText(bytes)).to.deep.include({ text, faults }));
  }

  it('offers what else an ambiguous file may mean', () => {
    expect(readSavedText(Uint8Array.of(0x43, 0x61, 0x66, 0x8e)).alternatives).to.include('Café');
    expect(readSavedText(utf8('Home\nOffice')).alternatives).to.deep.equal(['Office']);
  });

  it('finds no fault in any one-line text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (text) => {
        expect(readSavedText(utf8(text))).to.deep.equal({ text, faults: [], alternatives: [] });
      }),
      { seed: 1 },
    );
  });
});
