import {
  BROKEN_CARDS,
  bytesOf,
  cardWith,
  CAT,
  HEALTHY,
  IMAGE,
  latin1,
  picture,
  SECRET,
  SSID,
} from '../recovery/cards.js';
import { PASSWORD } from '../recovery/stock-logs.js';
import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  field,
  goTo,
  NARROW,
  seeAlert,
  seeStatus,
} from './support/app.js';
import {
  offerRealFolder,
  openAppForFolders,
  openRealFolder,
  untilCardIsIdle,
} from './support/real-folder.js';

describe('Recovery, on a card in a reader', () => {
  let page;

  const findings = () => page.getByRole('list', { name: 'Findings' });
  const titles = () => findings().getByRole('heading').allInnerTexts();
  const press = (label) =>
    page
      .getByRole('button', { name: `${label}: ` })
      .first()
      .click();

  async function check() {
    await button(page, 'Check card').click();
    await seeStatus(page, /^\s*(Found|No problems found|Some files may be hidden)/);
    return titles();
  }

  async function repairAll() {
    await button(page, 'Repair all').click();
    await seeStatus(page, /Repaired \d/);
  }

  before(async () => ({ page } = await openAppForFolders({ route: '#/recovery' })));
  after(closeApps);
  afterEach(() => button(page, 'Disconnect').click());

  it('has an accessible empty state, and finds a healthy card clean', async () => {
    await page.getByRole('heading', { name: 'Have the card checked' }).waitFor();
    await expectAccessible(page);
    const folder = await openRealFolder(page, HEALTHY);
    expect(await check()).to.deep.equal([]);
    await seeStatus(page, 'This browser hides files with some names');
    expect(folder.files()).to.have.all.keys(Object.keys(HEALTHY));
  });

  it('takes a card with many faults, question by question, to a clean second check', async () => {
    const cases = [
      'a .txt.txt beside the real file',
      'RTF',
      'UTF-16',
      'a Mac code page',
      'a stock time zone that may be right',
      'missing weather pictures',
      'leftovers of interrupted writes',
      'an oversized picture',
      'a clock face that points nowhere',
      'names that the stock web page misreads',
      'a damaged name of the display',
    ].map((name) => BROKEN_CARDS[name]);
    const merged = (part) => Object.assign({}, ...cases.map((each) => each[part]));
    const folder = await openRealFolder(page, cardWith(merged('files')));
    expect(await check()).to.deep.equal([
      `An interrupted write left “${CAT}.crswap” behind`,
      'An interrupted write left “/.rdlink/upload” behind',
      '3 weather pictures are missing',
      'The network name is in both “ssid.txt” and “ssid.txt.txt”',
      'The Wi-Fi password is saved as rich text (RTF)',
      'The time zone may be the wrong one',
      'The weather key is saved as UTF-16 and has a stray newline',
      'The city is saved in a legacy code page',
      'The chosen clock face is not on the card',
      'The display’s name cannot be read',
      `“${CAT}” is too large for the display`,
      'The name of “/images/#1 Dad.rdc” is unsafe on the display’s own web page',
      'The name of “/images/%1 Dad.rdc” is unsafe on the display’s own web page',
    ]);
    for (const answer of [
      'Use ssid.txt.txt',
      'Use Europe/Moscow',
      'Use “Zürich”',
      'Set it aside',
    ]) {
      await press(answer);
      await seeStatus(page, 'Repaired.');
    }
    await repairAll();
    expect(await check()).to.deep.equal([]);
    const files = folder.files();
    for (const [path, content] of Object.entries(merged('after'))) {
      expect(files[path], path).to.deep.equal(
        content === undefined ? undefined : Buffer.from(bytesOf(content)),
      );
    }
  });

  it('loses no file that Chromium hides, and does not call that card clean', async () => {
    const hidden = {
      '/data/images/~best.rdc': picture({ level: 1 }),
      '/data/images/👨‍👩‍👧.rdc': picture({ level: 2 }),
    };
    const nested = Object.entries({ ...HEALTHY, [IMAGE]: '/images/~best.rdc' }).map(
      ([path, content]) => [`/data${path}`, content],
    );
    const folder = await openRealFolder(page, { ...Object.fromEntries(nested), ...hidden });
    const original = folder.files();
    await check();
    await repairAll();
    await seeStatus(page, 'the check is not complete');
    expect(await page.getByText('No problems found').count()).to.equal(0);
    expect(await titles()).to.deep.equal([
      '“/images/~best.rdc” cannot be opened from here, because of its name',
      '“/data/images” may hold files that are hidden from RD Studio',
    ]);
    expect(folder.files()).to.include.all.keys(...Object.keys(hidden), ...Object.keys(HEALTHY));
    expect(String(folder.files()[IMAGE])).to.equal('/images/~best.rdc');

    await page.getByText('1 repair that you can undo').click();
    await press('Undo');
    await seeStatus(page, 'Undone.');
    expect(folder.files()).to.deep.equal(original);
  });

  it('repairs nothing on the next card in the reader, and keeps a name in Latin-1', async () => {
    const folder = await openRealFolder(page, cardWith({ [SSID]: 'Home\n' }));
    await check();
    await untilCardIsIdle(page);
    folder.swap(cardWith({ [SSID]: latin1('Müller\r\n') }));
    const second = folder.files();
    await button(page, 'Repair all').click();
    await seeAlert(page, /card was swapped.*Stopped: .*Repairing the card/s);
    expect(folder.files()).to.deep.equal(second);

    await check();
    await repairAll();
    expect(await titles()).to.deep.equal(['The network name is saved in a legacy code page']);
    expect(folder.files()[SSID].toString('hex')).to.equal('4dfc6c6c6572');
  });

  it('follows the owner’s own upload, and then repairs at the first press', async () => {
    const folder = await openRealFolder(page, cardWith({ [SSID]: 'Home\n' }));
    await check();
    await goTo(page, 'Files');
    const buffer = Buffer.from(picture({ frames: 2, level: 9 }).subarray(0, -5));
    await field(page, 'Upload files').setInputFiles({ name: 'new.rdc', mimeType: '', buffer });
    await eventually(() => expect(folder.files()['/new.rdc']).to.deep.equal(buffer));
    await goTo(page, 'Recovery');
    await button(page, 'Repair: “/new.rdc” is truncated and has levels above 7').waitFor();
    await repairAll();
    expect(String(folder.files()[SSID])).to.equal('Home');
  });

  it('masks secrets, leaves questions to the owner, and undoes after a reconnection', async () => {
    const markup = "/images/{{1}} $b onclick=x;'.rdc";
    const folder = await openRealFolder(
      page,
      cardWith({
        [SSID]: '<b>Hi</b> ',
        [SECRET]: `${PASSWORD}\n`,
        [markup]: picture({ level: 9 }),
      }),
    );
    const original = folder.files();
    expect(await check()).to.include(`“${markup}” has levels above 7`);
    const shown = await findings().innerText();
    expect(shown)
      .to.include('<b>Hi</b>␣')
      .and.include('••••••••⟨newline⟩')
      .and.not.include('horse');
    await expectAccessible(page);

    await repairAll();
    await seeStatus(page, 'Found 1 question.');
    await press('Keep the space');
    await seeStatus(page, 'No problems found.');

    await button(page, 'Disconnect').click();
    await offerRealFolder(page, folder);
    await button(page, 'Open SD card').click();
    await check();
    await page.getByText('2 repairs that you can undo').click();
    await page.setViewportSize(NARROW);
    await expectAccessible(page);
    await press('Undo');
    await page.getByText('1 repair that you can undo').waitFor();
    await press('Undo');
    await seeStatus(page, 'Found 2 problems and 1 question.');
    expect(folder.files()).to.deep.equal(original);
  });

  it('deletes the originals, by keyboard, after asking', async () => {
    const folder = await openRealFolder(page, cardWith({ [SECRET]: `${PASSWORD}\n` }));
    await button(page, 'Check card').press('Enter');
    await seeStatus(page, 'Found 1 problem.');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByText('1 repair that you can undo').press('Enter');
    await button(page, 'Delete the originals').press('Enter');
    await page.getByRole('dialog').waitFor();
    await expectAccessible(page);
    await button(page, 'Delete').press('Enter');
    await seeStatus(page, 'The originals are deleted.');
    expect(folder.files()).to.have.all.keys(Object.keys(HEALTHY));
  });

  it('finds the demo display’s card clean, over the link, deep scan included', async () => {
    await connectDemo(page);
    expect(await check()).to.deep.equal([]);
    await button(page, 'Deep scan').click();
    await eventually(async () => expect(await button(page, 'Deep scan').count()).to.equal(0));
    await seeStatus(page, 'No problems found.');
  });
});
