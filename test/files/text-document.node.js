import { openText, saveText } from '../../src/files/text-document.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect, expectProblem, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { cardWith, textsOn } from './cards.js';

const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);

describe('text documents', () => {
  it('saves a setting as its bare value, whatever it came with', () => {
    const saved = [utf8('\ufeffCafé \r\n'), utf16('\ufeffCafé '), [0x43, 0x61, 0x66, 0xe9, 0x20]];
    for (const bytes of saved) {
      const document = openText('/Variables/LOCATION.txt', Uint8Array.from(bytes));
      expect(document).to.include({ text: 'Café ', isSetting: true });
      expect(document.cautions).to.include('misread');
      expectSameBytes(document.encode('\ufeffCafé \n'), utf8('Café '));
    }
    expect(openText('/variables/ssid.txt', utf8('Home')).cautions).to.deep.equal([]);
  });

  it('gives any other UTF-8 file back as it came', () => {
    for (const text of ['', 'a', 'a\nb\n', 'a\r\nb\r\n', 'a\rb', '\ufeff猫\r\n\tb']) {
      const document = openText('/html/index.html', utf8(text));
      expect(document.text).not.to.match(/[\r\ufeff]/);
      expectSameBytes(document.encode(document.text), utf8(text));
    }
  });

  it('warns before it changes an encoding', () => {
    for (const bytes of [utf16('\ufeffé\r\n'), Uint8Array.of(0xe9, 13, 10)]) {
      const { text, cautions } = openText('/notes.txt', bytes);
      expect(text).to.equal('é\n');
      expect(cautions).to.have.length(1);
    }
  });

  it('keeps the bytes of a Latin-1 network name unless it is edited', () => {
    const document = openText('/variables/ssid.txt', Buffer.from('Müller\r\n', 'latin1'));
    expect(document.cautions).to.deep.equal(['misread', 'legacy-wifi']);
    expectSameBytes(document.encode('Müller'), Buffer.from('Müller', 'latin1'));
    expectSameBytes(document.encode('Möller'), utf8('Möller'));
  });

  it('saves only over the text that was opened', async () => {
    const card = await cardWith({ '/a.txt': 'one' });
    const save = (path, opened, edited) =>
      saveText(card, path, { opened: utf8(opened), edited: utf8(edited) });
    await save('/a.txt', 'one', 'two');
    await save('/a.txt', 'one', 'two');
    await expectProblem(save('/a.txt', 'one', 'three'), 'files/changed-since-opened');
    await expectProblem(save('/gone.txt', 'one', 'three'), 'files/changed-since-opened');
    expect(await textsOn(card)).to.deep.equal({ '/a.txt': 'two' });
  });

  it('does not open other data', () => {
    expect(openText('/a.bin', randomBytes(500))).to.equal(undefined);
    expect(openText('/a.bin', new Uint8Array(500))).to.equal(undefined);
  });
});
