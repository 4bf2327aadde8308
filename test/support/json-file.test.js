import { utf8 } from '../../src/support/bytes.ts';
import { readJsonFile } from '../../src/support/text/json-file.ts';
import { expect } from './expect.js';

const TEXT = '{"name": "Grüße \\",]", "list": [1, 2]}';
const VALUE = JSON.parse(TEXT);
const codes = (text) => Array.from(text, (letter) => letter.charCodeAt(0));
const utf16le = (text) => Uint8Array.from(codes(text).flatMap((code) => [code & 255, code >> 8]));
const utf16be = (text) => Uint8Array.from(codes(text).flatMap((code) => [code >> 8, code & 255]));

describe('readJsonFile', () => {
  it('reads Unicode in any form, with a mark or without', () => {
    for (const encode of [utf8, utf16le, utf16be]) {
      for (const mark of ['', '\ufeff']) {
        const read = readJsonFile(encode(mark + TEXT));
        expect(read).to.deep.equal({ value: VALUE, guessedEncoding: false });
      }
    }
  });

  it('knows UTF-16 without a mark, though few of its letters are Latin', () => {
    const name = '回転する画面の名前'.repeat(9);
    for (const encode of [utf16le, utf16be]) {
      expect(readJsonFile(encode(JSON.stringify({ name }))).value).to.deep.equal({ name });
    }
  });

  it('reads a Windows code page, and says that it guessed', () => {
    const read = readJsonFile(Uint8Array.from(codes(TEXT)));
    expect(read).to.deep.equal({ value: VALUE, guessedEncoding: true });
  });

  it('drops trailing commas, but none within a string', () => {
    expect(readJsonFile(utf8(TEXT.replace('2]}', '2,],\r\n}'))).value).to.deep.equal(VALUE);
  });

  it('names the line of a mistake', () => {
    const start = '{"a": [1.5e3, {}, [], {"b": "\\u00e4\\""}],\r\n"c": null';
    const endings = [
      '\n"d": 2}',
      ',\n"d": True\n}',
      ",\n'd': 2\n}",
      ',\n"d": "C:\\Users"\n}',
      ',\n"d": "open\n}',
      ',\n// a note\n}',
      ',\n"d": [1}\n',
      ',\n"d": [1,\n\n',
      '}\n}\n',
    ];
    for (const ending of endings) {
      expect(readJsonFile(utf8(start + ending)), ending).to.deep.equal({ faultAtLine: 3 });
    }
    expect(readJsonFile(utf8(''))).to.deep.equal({ faultAtLine: 1 });
  });
});
