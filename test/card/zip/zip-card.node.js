import { unzipSync } from 'fflate';
import { ZipCard } from '../../../src/card/zip/zip-card.ts';
import { cardWith } from '../../files/cards.js';
import { expect, expectProblem } from '../../support/expect.js';

describe('ZipCard', () => {
  it('packs what it holds, and knows what has changed since', async () => {
    const card = await cardWith({ '/images/a.rdc': 'a', '/.own': '' }, new ZipCard());
    expect(card.hasNewChanges.value).to.equal(true);
    const zip = new Uint8Array(await (await card.pack()).arrayBuffer());
    expect(unzipSync(zip)).to.have.all.keys('images/', 'images/a.rdc');
    expect(card.hasNewChanges.value).to.equal(false);
    await card.rename('/images/a.rdc', '/images/b.rdc');
    expect(card.hasNewChanges.value).to.equal(true);
  });

  it('makes no empty zip', async () => {
    await expectProblem(new ZipCard().pack(), 'card/nothing-to-pack');
  });
});
