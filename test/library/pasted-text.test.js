import { pictureIn } from '../../src/library/intake/pasted-text.ts';
import { expect, expectProblem } from '../support/expect.js';

const SVG = '<svg width="100%"><text fill="#f00">Grüße</text></svg>';
const BASE64 = btoa(String.fromCharCode(...new TextEncoder().encode(SVG)));

describe('pictureIn', () => {
  const forms = {
    markup: `  ${SVG}\n`,
    'markup with a declaration that no longer holds': `<?xml version="1.0" encoding="UTF-16"?>${SVG}`,
    'markup amid other code': `<a href="https://example.org">${SVG}</a>`,
    'base64 over several lines': `data:image/svg+xml;base64,${BASE64.replace(/.{20}/g, '$&\n')}`,
    'an escaped address': `data:image/svg+xml;charset=utf-8,${encodeURIComponent(SVG)}`,
    'a half-escaped address': `data:image/svg+xml,${SVG.replace('#', '%23')}`,
    'an address from CSS': `url("data:image/svg+xml;base64,${BASE64}");`,
    'an unquoted address from CSS': `url(data:image/svg+xml;base64,${BASE64})`,
  };
  for (const [form, text] of Object.entries(forms)) {
    it(`reads ${form}`, async () => expect(await pictureIn(text, 'name').text()).to.equal(SVG));
  }

  it('refuses links and a damaged address, and ignores other text', async () => {
    for (const link of ['https://example.org/cat.gif', 'www.example.org', 'file:///C:/cat.svg']) {
      await expectProblem(() => pictureIn(link, 'name'), 'library/link');
    }
    const damaged = () => pictureIn('data:image/png;base64,iVBOR…', 'name');
    await expectProblem(damaged, 'library/bad-data-address');
    expect(pictureIn('Some words: about data', 'name')).to.equal(undefined);
  });
});
