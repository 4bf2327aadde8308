import { decodeRdc } from '../../src/rdc/codec.ts';
import { expectSameFiles } from '../boot-rom/support/card-image.js';
import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  downloaded,
  field,
  goTo,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import {
  act,
  answer,
  dialog,
  openFiles,
  pick,
  row,
  seeNames,
  textsInFolder,
  textsInZip,
} from './support/files-screen.js';
import { holdFolderWrites, offerFolder, readFolder } from './support/folder.js';
import { openAppForFolders, openRealFolder } from './support/real-folder.js';

describe('Card in a reader', () => {
  afterEach(closeApps);

  it('offers to set up a blank card', async () => {
    const { page } = await openApp({ route: '#/files' });
    await offerFolder(page, { '/System Volume Information/': '' });
    await button(page, 'Open SD card').click();
    await field(page, 'Set it up for').selectOption({ label: 'RD56m (Pico)' });
    await expectAccessible(page);
    await answer(page, 'Set up card');
    await seeNames(page, ['html', 'images', 'rdc', 'variables']);
    const files = await readFolder(page);
    for (const path of [
      '/rdc/gear.rdc',
      '/html/w_images/01d.rdc',
      files['/variables/imagePath.txt'],
    ]) {
      expect(decodeRdc(files[path])).to.include({ width: 110, height: 110 });
    }
  });

  it('notices a folder that is not a card, and changes nothing in it', async () => {
    const { page } = await openApp({ route: '#/files' });
    await offerFolder(page, { '/Letters/tax.txt': 'due' });
    await button(page, 'Open SD card').click();
    await dialog(page).getByText('This is not a display’s card').waitFor();
    await answer(page, 'Cancel');
    await button(page, 'Open SD card').click();
    await answer(page, 'Open as it is');
    await seeNames(page, ['Letters']);
    expect(await textsInFolder(page)).to.deep.equal({ '/Letters/tax.txt': 'due' });
  });

  it('says so when the card is pulled, and carries on when it is back', async () => {
    const page = await openFiles({});
    await page.evaluate(async () => {
      await (await navigator.storage.getDirectory()).removeEntry('CARD', { recursive: true });
    });
    await button(page, 'Refresh').click();
    await seeAlert(page, 'The card can no longer be reached');
    await expectAccessible(page);
    await offerFolder(page, { '/variables/': '', '/back.txt': '' });
    await button(page, 'Try again').click();
    await row(page, 'back.txt').waitFor();
  });

  it('harms neither files that the browser hides nor the next card in the reader', async () => {
    const userAgent = 'Mozilla/5.0 (Linux; Android 14) Chrome/140.0.0.0 Mobile';
    const { page } = await openAppForFolders({ route: '#/files', userAgent });
    const files = {
      '/images/~best.rdc': 'best',
      '/images/cat.rdc': 'cat',
      '/variables/imagePath.txt': '/images/~best.rdc',
    };
    const folder = await openRealFolder(page, files);
    await page.getByText('wait for each job to finish').waitFor();
    const hiddenNames = page.getByText('The browser hides some names');
    expect(await hiddenNames.innerText()).to.not.include('joined emoji');
    await page.getByText('Is a file missing?').click();
    expect(await hiddenNames.innerText()).to.include('joined emoji');

    await act(page, 'Rename', 'images');
    await field(page, 'Name').fill('pictures');
    await page.keyboard.press('Enter');
    await seeAlert(page, 'holds files that the browser hides');
    expectSameFiles(folder.files(), files);
    await downloaded(page, () => button(page, 'Back up').click());
    await seeStatus(page, /cannot be included.*\/images\/~best.rdc/s);

    const release = await holdFolderWrites(page);
    await pick(page, 'Upload files', { 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });
    await eventually(() => expect(folder.files()).to.include.keys('/a.txt.crswap'));
    const next = { '/a.txt': 'its own', '/variables/ssid.txt': 'Office' };
    folder.swap(next);
    await release();
    await seeAlert(page, '0 of 3 files arrived');
    expectSameFiles(folder.files(), next);
  });

  it('builds a zip to unpack where the browser has no folder access', async () => {
    const { page } = await openApp({ init: () => delete window.showDirectoryPicker });
    await button(page, 'Open SD card').click();
    await field(page, 'Network name').fill('Cottage');
    await field(page, 'Password').fill('open sesame');
    await button(page, 'Save Wi-Fi').click();
    await seeStatus(page, /saved/i);
    await goTo(page, 'Files');
    await pick(page, 'Upload files', { 'notes.txt': 'hello' });
    await seeStatus(page, 'Uploaded');
    const bar = page.getByRole('region', { name: 'Zip for the card' });
    await bar.getByText('replaces the card’s own files').click();
    await bar.getByText('/variables/password.txt').waitFor();
    await bar.getByText('/notes.txt').waitFor();
    await expectAccessible(page);

    await button(page, 'Disconnect').click();
    await button(page, 'Open SD card').click();
    const zip = await downloaded(page, () => button(page, 'Download zip for the card').click());
    expect(textsInZip(zip.bytes)).to.deep.equal({
      'variables/': '',
      'variables/ssid.txt': 'Cottage',
      'variables/password.txt': 'open sesame',
      'notes.txt': 'hello',
    });
  });
});
