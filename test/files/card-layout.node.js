import { rd56c } from '../../src/displays/profiles/rd56c.ts';
import { rd56m } from '../../src/displays/profiles/rd56m.ts';
import { judgeFolder, modelOf } from '../../src/files/card-layout.ts';
import { setUpCard } from '../../src/files/set-up-card.ts';
import { expect } from '../support/expect.js';
import { cardWith, textsOn } from './cards.js';

const cardOf = (...paths) => cardWith(Object.fromEntries(paths.map((path) => [path, 'old'])));

describe('recognising a card', () => {
  const folders = [
    ['blank', '/.Trashes/', '/System Volume Information/'],
    ['card', '/VARIABLES/', '/notes.txt'],
    ['card', '/images/', '/temp.rdc'],
    ['card', '/images/cat.rdc', '/notes.txt'],
    ['card', '/data/variables/ssid.txt'],
    ['card', '/data/images/cat.rdc', '/data/html/'],
    ['pictures', '/cat.rdc'],
    ['other', '/images/logo.png', '/index.html'],
    ['other', '/DCIM/100/photo.jpg'],
  ];
  for (const [verdict, ...paths] of folders) {
    it(`takes ${paths.join(' and ')} for "${verdict}"`, async () => {
      expect(await judgeFolder(await cardOf(...paths))).to.equal(verdict);
    });
  }

  it('names the display only where the card shows it', async () => {
    const model = async (...paths) => (await modelOf(await cardOf(...paths), [rd56c, rd56m]))?.id;
    expect(await model('/images/gear.rdc', '/rdc/')).to.equal('rd56c');
    expect(await model('/rdc/gear.rdc', '/images/cat.rdc')).to.equal('rd56m');
    expect(await model('/images/gear.rdc', rd56m.card.telltale)).to.equal('rd56m');
    expect(await model('/rdc/')).to.equal('rd56m');
    expect(await model('/rdc/gear.rdc', '/images/gear.rdc')).to.equal(undefined);
    expect(await model('/variables/')).to.equal(undefined);
  });

  it('replaces nothing when it sets a card up', async () => {
    const card = await cardOf('/rdc/gear.rdc', '/variables/logoPath.txt');
    await setUpCard(card, rd56m);
    const texts = await textsOn(card);
    expect(texts).to.include({ '/rdc/gear.rdc': 'old', '/variables/logoPath.txt': 'old' });
    expect(texts).to.include.keys('/html/w_images/50d.rdc', texts['/variables/imagePath.txt']);
  });
});
