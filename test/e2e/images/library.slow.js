import { unzipSync } from 'fflate';
import { png } from '../../convert/support/files.js';
import { eventually, expect } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { expectAccessible } from '../support/accessibility.js';
import { button, closeApps, downloaded, field, goTo, seeAlert, seeStatus } from '../support/app.js';
import {
  add,
  coloursOf,
  downloadRdc,
  expectLibrary,
  holdsUnsavedWork,
  lights,
  openStudio,
  plain,
  unfold,
  untilSaved,
  upload,
} from './studio.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

/** Drops or pastes a file on the page. */
async function hand(page, type, file) {
  const { name, buffer } = await file;
  await page.evaluate(
    ([type, name, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name));
      const Kind = type === 'paste' ? ClipboardEvent : DragEvent;
      const details = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(new Kind(type, details));
    },
    [type, name, [...buffer]],
  );
}

describe('the library', () => {
  let page, context;
  beforeEach(async () => ({ page, context } = await openStudio()));
  afterEach(closeApps);

  it('adds a batch past a bad file, keeps names as text, and downloads many as a zip', async () => {
    await add(page, plain(`${HOSTILE}.png`, 'red'), upload(`${HOSTILE}.txt`, 'words'), lights());
    await seeAlert(page, `“${HOSTILE}.txt” could not be added`);
    await expectLibrary(page, [HOSTILE, 'lights']);
    expect(await page.locator('img[src="x"]').count()).to.equal(0);
    await expectAccessible(page);

    const files = unzipSync(
      (await downloaded(page, () => button(page, 'Download selected').click())).bytes,
    );
    expect(files).to.have.keys('lights.rdc', 'img src=x onerror=alert(1).rdc');
    expect(coloursOf(files['lights.rdc'])).to.have.length(6);
  });

  it('takes files that are dropped or pasted on any screen', async () => {
    await goTo(page, 'Recovery');
    await eventually(async () => {
      await hand(page, 'dragover', plain('dropped.png', 'red'));
      expect(await page.getByText('Drop to add to Images').count()).to.equal(1);
    });
    await hand(page, 'drop', plain('dropped.png', 'red'));
    await expectLibrary(page, ['dropped']);
    await hand(page, 'paste', plain('pasted.png', 'blue'));
    await expectLibrary(page, ['dropped', 'pasted']);
    expect(coloursOf((await downloadRdc(page)).bytes)).to.deep.equal(['blue']);
  });

  it('renames, duplicates, searches and deletes with undo, in step with a second tab', async () => {
    const other = await context.newPage();
    await other.goto(page.url());
    // A tab in the background draws once a second, and each click waits for that.
    await page.bringToFront();
    await add(page, plain('cat.png', 'red'), plain('dog.png', 'blue'));
    await seeStatus(page, '2 selected');
    await field(page, 'Select dog').uncheck();
    await button(page, 'Rename selected').click();
    await field(page, 'New name').fill('Tiger');
    await page.keyboard.press('Enter');
    await button(page, 'Duplicate selected').click();
    await expectLibrary(other, ['Tiger', 'Tiger copy', 'dog']);

    await field(page, 'Select all').check();
    await field(page, 'Search the library').fill('tig');
    await expectLibrary(page, ['Tiger', 'Tiger copy']);
    await button(page, 'Delete selected').click();
    await seeStatus(page, 'No picture matches');
    await expectLibrary(other, ['dog']);

    await button(page, 'Undo').click();
    await other.bringToFront();
    await button(other, 'Edit Tiger copy').click();
    expect(coloursOf((await downloadRdc(other)).bytes)).to.deep.equal(['red']);
  });

  it('offers an export where they may be cleared, which carries pictures and edits elsewhere', async () => {
    await add(page, lights());
    await unfold(page, 'Timing');
    await field(page, 'Speed').fill('2');
    await page.getByText('This browser may clear the library').waitFor();
    const zip = await downloaded(page, () => button(page, 'Export a copy').click());
    expect(await page.getByText('This browser may clear the library').count()).to.equal(0);

    const { page: elsewhere } = await openStudio();
    await field(elsewhere, 'Import library').setInputFiles(await upload(zip.name, zip.bytes));
    expect(coloursOf((await downloadRdc(elsewhere)).bytes).join()).to.equal('red,green,blue');
  });

  it('loses nothing when the browser’s storage is full', async () => {
    const storage = await context.newCDPSession(page);
    const { origin } = new URL(page.url());
    await storage.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1000 });
    await add(
      page,
      upload('noise.png', png({ width: 200, height: 200, data: randomBytes(160_000) })),
    );
    await seeAlert(page, 'no room left');
    expect(await holdsUnsavedWork(page)).to.equal(true);
    expect(coloursOf((await downloadRdc(page)).bytes)).to.have.length(1);

    await storage.send('Storage.overrideQuotaForOrigin', { origin });
    await button(page, 'Try again').click();
    await untilSaved(page);
    await page.reload();
    await expectLibrary(page, ['noise']);
  });
});
