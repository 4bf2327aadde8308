import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startHostDevice } from '../link/support/host-device.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import { button, closeApps, field, openApp, seeAlert, seeStatus } from './support/app.js';
import {
  answer,
  dialog,
  openFiles,
  pick,
  plainRdc,
  row,
  seeChannel,
  textsInFolder,
} from './support/files-screen.js';
import { offerFolder } from './support/folder.js';
import { needsSerialRig } from './support/serial-rig.js';

const [RED, GREEN, BLUE] = [0, 1, 2];
const ONE_PIXEL_GIF = 'R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=';
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><script>top.ran=1</script></svg>';

describe('Files: viewing and editing', () => {
  afterEach(closeApps);

  it('shows, plays, selects, replaces and clears an animation', async () => {
    const page = await openFiles({ '/cat.rdc': plainRdc([7, 0, 0], [0, 7, 0]) });
    await seeChannel(page.locator('rd-file-list canvas'), RED);
    await row(page, 'cat.rdc').click();
    await dialog(page).getByText('2 frames').waitFor();
    await answer(page, 'Play preview');
    await seeChannel(dialog(page).locator('canvas.display'), GREEN);
    await answer(page, 'Pause preview');
    for (const use of ['image', 'logo', 'clock face']) {
      await answer(page, `Use as ${use}`);
      await seeStatus(page, `This is now the ${use}`);
    }
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await pick(page, 'Upload files', { 'cat.rdc': plainRdc([0, 0, 7]) });
    await answer(page, 'Replace');
    await seeChannel(page.locator('rd-file-list canvas'), BLUE);
    await seeChannel(page.locator('rd-selections-panel canvas').first(), BLUE);
    await button(page, 'Clear clock face').click();
    await seeStatus(page, 'Cleared the clock face');
    expect(await textsInFolder(page)).to.include({
      '/variables/imagePath.txt': '/cat.rdc',
      '/variables/logoPath.txt': '/cat.rdc',
      '/variables/clockFacePath.txt': '',
    });
    await expectAccessible(page);
  });

  it('shows pictures, explains what it cannot show, and copies to the library', async () => {
    const page = await openFiles({
      '/logo.svg': SVG,
      '/bad.png': 'no',
      '/bad.rdc': 'no',
      '/data.bin': [0, 0, 0],
      '/short.rdc': plainRdc([7, 0, 0], [0, 7, 0]).slice(0, 20_000),
      '/sunrise.rdc': plainRdc([7, 0, 0]),
    });
    const explanations = {
      'logo.svg': '30 × 20 pixels',
      'bad.png': 'This picture is damaged',
      'bad.rdc': 'too short to be a picture',
      'data.bin': 'neither text nor a picture',
      'short.rdc': 'would misread this file',
    };
    for (const [name, text] of Object.entries(explanations)) {
      await row(page, name).click();
      await dialog(page).getByText(text).waitFor();
      if (name === 'logo.svg') await expectAccessible(page);
      await answer(page, 'Close');
    }
    expect(await page.evaluate(() => window.ran)).to.equal(undefined);

    await row(page, 'sunrise.rdc').click();
    await answer(page, 'Copy to library');
    await page.locator('rd-images-screen').getByText('sunrise').first().waitFor();
  });

  it('says that an uploaded GIF cannot be played, and offers to convert it', async () => {
    const page = await openFiles({});
    await pick(page, 'Upload files', { 'dot.gif': Buffer.from(ONE_PIXEL_GIF, 'base64') });
    await seeStatus(page, /Uploaded.*cannot play “dot.gif”/s);
    await button(page, 'Convert for the display').click();
    await page.locator('rd-images-screen').getByText('dot').first().waitFor();
  });

  it('edits text, keeps its line ends, and asks before losing an edit', async () => {
    const page = await openFiles({ '/notes.txt': 'one\r\ntwo' });
    await row(page, 'notes.txt').click();
    await field(page, 'Text').fill('one\nthree\n');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByText('Discard your changes?').waitFor();
    await answer(page, 'Cancel');
    expect(await field(page, 'Text').inputValue()).to.equal('one\nthree\n');

    await page.evaluate(() => {
      const { close } = FileSystemWritableFileStream.prototype;
      FileSystemWritableFileStream.prototype.close = async function () {
        FileSystemWritableFileStream.prototype.close = close;
        await this.abort();
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await answer(page, 'Save');
    await seeAlert(page, 'no room');
    await offerFolder(page, { '/notes.txt': 'of the next card' });
    await answer(page, 'Save');
    await seeAlert(page, 'no longer holds what you opened');
    await offerFolder(page, { '/notes.txt': 'one\r\ntwo' });
    await answer(page, 'Save');
    await seeStatus(page, 'Saved “notes.txt”');
    expect(await textsInFolder(page)).to.deep.equal({ '/notes.txt': 'one\r\nthree\r\n' });
  });

  it('saves an open text when its own display returns, and never to another', async function () {
    needsSerialRig(this);
    this.timeout(600_000);
    const [display, other] = [await plugInDisplay(), await startHostDevice({ serialNumber: 2 })];
    const textOn = ({ folder }) => readFileSync(join(folder, 'notes.txt'), 'utf8');
    try {
      for (const device of [display.device, other]) device.putFile('notes.txt', 'old');
      const { page } = await openApp({ route: '#/files', launch: display.launch });
      const replug = async (plug) => {
        await display.unplug();
        await button(dialog(page), 'Reconnect').waitFor();
        await plug();
        await page.getByRole('banner').getByText('RD56c').waitFor();
      };
      await button(page, 'Connect over USB').click();
      await row(page, 'notes.txt').click();
      await field(page, 'Text').fill('new');

      await replug(() => display.plugOther(other));
      await answer(page, 'Save');
      await seeAlert(page, 'no longer connected');
      await replug(() => display.plug());
      await answer(page, 'Save');
      await field(page, 'Text').waitFor({ state: 'detached' });
      expect([textOn(display.device), textOn(other)]).to.deep.equal(['new', 'old']);
    } finally {
      await closeApps().finally(() => Promise.all([display.close(), other.stop()]));
    }
  });

  it('shows a secret only when asked, and saves a setting bare', async () => {
    const page = await openFiles({ '/variables/password.txt': '\ufeffopen sesame\r\n' });
    await row(page, 'variables').click();
    await row(page, 'password.txt').click();
    await dialog(page).getByText('may hold a password').waitFor();
    expect(await page.locator('body').ariaSnapshot()).not.to.include('sesame');
    await answer(page, 'Show it');
    expect(await field(page, 'Value').inputValue()).to.equal('open sesame');
    await expectAccessible(page);
    await field(page, 'Value').fill('Sésame ouvre-toi ');
    await page.keyboard.press('Enter');
    await seeStatus(page, 'Saved');
    expect(await textsInFolder(page)).to.include({
      '/variables/password.txt': 'Sésame ouvre-toi ',
    });
  });
});
