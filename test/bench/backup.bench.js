import { button, closeApps } from '../e2e/support/app.js';
import { openAppForFolders, openRealFolder } from '../e2e/support/real-folder.js';
import { rdcFile } from '../settings/support.js';
import { expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { expectAtMostTwiceBareRead, FILES } from './bare-read.js';

/** In the page: presses "Back up", and resolves to the milliseconds until the download starts. */
function timeBackup(backUpButton) {
  const start = performance.now();
  return new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = () => resolve(performance.now() - start);
    backUpButton.click();
  });
}

describe(`Backing up ${FILES} pictures in a real folder`, () => {
  let page;

  before(async () => {
    // Dithered, as real pictures are, and so slow to compress.
    const still = rdcFile();
    still.set(
      randomBytes(18_150).map((byte) => byte & 0x77),
      12,
    );
    const pictures = Array.from({ length: FILES }, (_, index) => [`/images/${index}.rdc`, still]);
    const settings = { '/variables/ssid.txt': 'Home', '/variables/password.txt': 'open sesame' };
    ({ page } = await openAppForFolders({ route: '#/files', pseudo: false }));
    await openRealFolder(page, { ...Object.fromEntries(pictures), ...settings });
  });
  after(closeApps);

  for (const inView of ['the top folder', 'the pictures']) {
    it(`takes at most twice a bare read, with ${inView} in view`, async () => {
      if (inView === 'the pictures') await button(page, 'images').click();
      await button(page, inView === 'the pictures' ? '0.rdc' : 'images').waitFor();
      await expectAtMostTwiceBareRead(page, 'backup', async () => {
        const ms = await button(page, 'Back up').evaluate(timeBackup, undefined, { timeout: 0 });
        expect(await page.getByText(/Backed up/).textContent()).to.include('5,001 files');
        return ms;
      });
    });
  }
});
