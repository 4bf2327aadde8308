import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  downloaded,
  field,
  NARROW,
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

describe('Files: arranging', () => {
  afterEach(closeApps);

  it('uploads files, checks their names, and overwrites nothing unasked', async () => {
    const page = await openFiles({ '/Notes.txt': 'old' });
    await pick(page, 'Upload files', {
      'notes.TXT': 'new',
      'a.txt': 'a',
      README: '',
      'aux.txt': '',
    });
    await page.getByRole('dialog', { name: '“notes.TXT” is already there' }).waitFor();
    expect(await textsInFolder(page)).to.deep.equal({ '/Notes.txt': 'old' });
    await expectAccessible(page);
    await answer(page, 'Keep both');
    await seeAlert(page, /Uploaded 2 files. 2 items were left out.*for a folder.*Windows keeps/s);
    await seeNames(page, ['variables', 'a.txt', 'notes 2.TXT', 'Notes.txt']);

    await pick(page, 'Upload files', { 'notes.txt': 'newer' });
    await answer(page, 'Replace');
    await seeStatus(page, 'Uploaded “notes.txt”');
    await pick(page, 'Upload files', { 'notes.txt': 'new' });
    await answer(page, 'Keep both');
    await seeStatus(page, 'already has that very file, as /notes 2.TXT');
    await pick(page, 'Upload files', { '#1 Dad.txt': 'dad', 'ä.txt': 'ä' });
    await seeStatus(page, /1 Dad.txt.*mishandles names with “#”.*ä 2.txt.*for “a.txt”/s);
    const texts = {
      '/Notes.txt': 'newer',
      '/notes 2.TXT': 'new',
      '/a.txt': 'a',
      '/1 Dad.txt': 'dad',
      '/ä 2.txt': 'ä',
    };
    expect(await textsInFolder(page)).to.deep.equal(texts);
  });

  it('uploads a folder that is picked or dropped, and downloads files and folders', async () => {
    const source = mkdtempSync(join(tmpdir(), 'rd-upload-'));
    try {
      for (const path of ['picked/deep', 'dropped/deep']) {
        mkdirSync(join(source, path), { recursive: true });
        writeFileSync(join(source, path, 'a.txt'), path);
        writeFileSync(join(source, path, '.DS_Store'), '');
      }
      const page = await openFiles({ '/b.txt': 'b' });
      await field(page, 'Upload folder').setInputFiles(join(source, 'picked'));
      await row(page, 'picked').waitFor();
      await dropOn(row(page, 'variables'), join(source, 'dropped'));
      await row(page, 'dropped').waitFor();
      expect(await textsInFolder(page)).to.have.all.keys(
        '/b.txt',
        '/picked/deep/a.txt',
        '/dropped/deep/a.txt',
      );

      const file = await downloaded(page, () => act(page, 'Download', 'b.txt'));
      expect([file.name, [...file.bytes]]).to.deep.equal(['b.txt', [0x62]]);
      const zip = await downloaded(page, () => act(page, 'Download', 'picked'));
      expect(textsInZip(zip.bytes)).to.include({
        'b.txt': 'b',
        'picked/deep/a.txt': 'picked/deep',
      });
    } finally {
      rmSync(source, { recursive: true });
    }
  });

  it('renames, moves and deletes a selected picture, and the selection follows', async () => {
    const files = { '/cat.rdc': 'cat', '/dog.rdc': '', '/variables/logoPath.txt': '/cat.rdc' };
    const page = await openFiles(files, { viewport: NARROW, colorScheme: 'dark' });
    const logo = async () => (await textsInFolder(page))['/variables/logoPath.txt'];
    const submitName = async (name) => {
      await field(page, 'Name').fill(name);
      await page.keyboard.press('Enter');
    };

    await button(page, 'New folder').click();
    await submitName('v1.0');
    await seeAlert(page, 'takes it for a file');
    await submitName('pets');
    await act(page, 'Rename', 'cat.rdc');
    await submitName('DOG.rdc');
    await seeAlert(page, 'ignores letter case');
    await expectAccessible(page);
    await submitName('Cat.rdc');
    await seeStatus(page, 'Renamed');
    expect(await logo()).to.equal('/Cat.rdc');

    await act(page, 'Move', 'Cat.rdc', 'dog.rdc');
    await answer(page, 'pets');
    await expectAccessible(page);
    await answer(page, 'Move here');
    await seeStatus(page, 'Moved 2 files to “pets”');
    expect(await logo()).to.equal('/pets/Cat.rdc');

    await act(page, 'Delete', 'pets');
    await dialog(page).getByText('logo will be cleared').waitFor();
    await answer(page, 'Cancel');
    expect(await textsInFolder(page)).to.include({ '/pets/Cat.rdc': 'cat' });
    await act(page, 'Delete');
    await answer(page, 'Delete');
    await seeStatus(page, 'Deleted “pets”, and cleared the logo.');
    expect(await textsInFolder(page)).to.have.all.keys('/variables/logoPath.txt', await logo());
    expect(await logo()).to.equal('/variables/black.rdc');
  });

  it('copies a range of files, and works by keyboard', async () => {
    const page = await openFiles({ '/a.txt': 'a', '/b.txt': 'b', '/c.txt': 'c', '/.hidden': '' });
    await field(page, 'Select a.txt').click();
    await field(page, 'Select c.txt').click({ modifiers: ['Shift'] });
    await button(page, 'Copy').press('Enter');
    await button(page, 'Copy here').press('Enter');
    await seeStatus(page, 'Copied 3 files');
    expect(await textsInFolder(page)).to.include({ '/b.txt': 'b', '/b 2.txt': 'b' });
    await field(page, 'Show 1 hidden item').press('Space');
    await row(page, '.hidden').waitFor();

    await row(page, 'variables').press('Enter');
    await page.getByText('This folder is empty').waitFor();
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await row(page, 'a.txt').waitFor();
  });

  it('shows hostile names as text', async () => {
    const name = '<img src=x onerror=alert(1)>&amp;.txt';
    const page = await openFiles({ [`/${name}`]: '' });
    await act(page, 'Delete', name);
    await dialog(page).getByText(`Delete “${name}”?`).waitFor();
    expect(await page.locator('img[src=x]').count()).to.equal(0);
    await expectAccessible(page);
  });

  it('opens one folder on a double click, goes up with Back, and lists 600 files over the link', async () => {
    const { page } = await openApp({ route: '#/files' });
    await page.getByText('The card’s files appear here').waitFor();
    await expectAccessible(page);
    await connectDemo(page);
    await page.getByText(/MB free of 256 MB/).waitFor();
    // The second click lands on "w_images".
    await row(page, 'html').dblclick();
    await row(page, 'w_images').click();
    await row(page, '01d.rdc').waitFor();
    await page.goBack();
    await row(page, 'w_images').waitFor();
    await field(page, 'Upload files').evaluate((input) => {
      const transfer = new DataTransfer();
      for (let i = 1; i <= 600; i++) transfer.items.add(new File([], `frame ${i}.rdc`));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    });
    await page.getByText('601 items').waitFor();
    expect(await row(page, 'frame 600.rdc').count()).to.equal(0);
    await page.evaluate(() => scrollTo(0, 1e6));
    await row(page, 'frame 600.rdc').waitFor();
    await page.getByPlaceholder('Filter by name').fill('E 60');
    await seeNames(page, ['frame 60.rdc', 'frame 600.rdc']);
  });
});

/** A real drop of something on this computer's disk. */
async function dropOn(target, path) {
  const { x, y } = await target.boundingBox();
  const session = await target.page().context().newCDPSession(target.page());
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }
}
