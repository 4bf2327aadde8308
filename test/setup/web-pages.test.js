import { ProjectFolder } from '../../src/rdlink/project-folder.ts';
import { copyWebPages, findWebPages, hasWebPages } from '../../src/setup/web-pages.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { cardWith, textOn } from '../settings/support.js';
import { expect, expectProblem } from '../support/expect.js';

const PAGES = ['index.html', 'resetWifi.html', 'scripts/index.js', 'timeZone.html'];
const pagesIn = (folder) => PAGES.map((page) => folder + page);

async function folderWith(paths) {
  const root = await navigator.storage.getDirectory();
  await root.removeEntry('download', { recursive: true }).catch(() => {});
  const folder = new ProjectFolder(await root.getDirectoryHandle('download', { create: true }));
  for (const path of paths) await folder.write(path, utf8('from the firmware'));
  return folder.handle;
}

describe('the stock web pages', () => {
  for (const place of ['', 'html/', 'data/html/', 'main/main/RD56c_ESP32/data/html/']) {
    it(`are found in download/${place}`, async () => {
      const pages = await findWebPages(await folderWith(pagesIn(place)));
      expect(await pages.filesBelow('')).to.deep.equal(PAGES);
    });
  }

  it('are not taken from some other web site', async () => {
    const site = await folderWith(['html/index.html', 'html/scripts/index.js']);
    await expectProblem(findWebPages(site), 'setup/no-web-pages', { folder: 'download' });
  });

  it('are not guessed among two firmwares', async () => {
    const both = await folderWith([...pagesIn('colour/html/'), ...pagesIn('pico/html/')]);
    await expectProblem(findWebPages(both), 'rdlink/several-projects');
  });

  it('replace nothing on the card, and bring neither pictures nor clutter', async () => {
    const card = await cardWith({ '/html/index.html': 'the owner’s own' });
    expect(await hasWebPages(card)).to.equal(false);
    const firmware = await folderWith([...PAGES, '.DS_Store', 'w_images/01d.rdc']);
    await copyWebPages(await findWebPages(firmware), card);
    expect(await hasWebPages(card)).to.equal(true);
    expect(await textOn(card, '/html/index.html')).to.equal('the owner’s own');
    const names = (await card.list('/html')).map(({ name }) => name);
    expect(names).to.have.members(['index.html', 'resetWifi.html', 'scripts', 'timeZone.html']);
  });

  it('still count as missing after a copy that was cancelled before its last file', async () => {
    const card = await cardWith();
    const stop = new AbortController();
    const onFiles = (done, total) => done === total - 1 && stop.abort();
    const pages = await findWebPages(await folderWith(PAGES));
    await copyWebPages(pages, card, { signal: stop.signal, onFiles }).catch(() => {});
    expect(await textOn(card, '/html/timeZone.html')).to.equal('from the firmware');
    expect(await hasWebPages(card)).to.equal(false);
  });
});
