import { rdcFile } from '../settings/support.js';
import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import { button, closeApps, field, openApp, seeStatus } from './support/app.js';
import { openAppForFolders, openRealFolder } from './support/real-folder.js';

const CARD = {
  '/variables/imagePath.txt': '/images/black.rdc',
  '/images/black.rdc': rdcFile({ level: 0 }),
  '/images/white.rdc': rdcFile({ level: 7 }),
  '/html/': '',
};

const greenInMiddle = (canvas) =>
  canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 3, 1, 1).data[1];

describe('choosing on the Display screen', () => {
  afterEach(closeApps);

  it('shows pictures as thumbnails, previews the chosen one, and explains its red top row', async () => {
    const { page } = await openAppForFolders();
    const folder = await openRealFolder(page, CARD);
    await page.getByRole('img', { name: /Preview of .*: Image/ }).waitFor();
    await field(page, 'Preview only').selectOption('Digital clock');
    await field(page, 'Picture').click();
    const thumbnail = (name) => page.getByRole('option', { name, exact: true }).locator('canvas');
    await eventually(async () => {
      expect(await thumbnail('white.rdc').evaluate(greenInMiddle)).to.be.above(150);
      expect(await thumbnail('black.rdc').evaluate(greenInMiddle)).to.be.below(40);
    });
    await expectAccessible(page);
    const redRow = page.getByText('The top edge is red');
    expect(await redRow.count()).to.equal(0);

    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await seeStatus(page, 'The image is now white.rdc');
    expect(String(folder.files()['/variables/imagePath.txt'])).to.equal('/images/white.rdc');
    await redRow.waitFor();
    expect(await page.getByText(/needs? RdLink/).count()).to.equal(1);

    await field(page, 'Preview only').selectOption('Analog clock');
    const link = page.getByRole('link', { name: 'Make a new one' });
    expect(await link.getAttribute('href')).to.equal('#/images?for=clockFace');
  });

  it('says that a zip with formats in it replaces the card’s playlist', async () => {
    const { page } = await openApp({ init: () => delete window.showDirectoryPicker });
    await button(page, 'Open SD card').click();
    await field(page, 'Temperature').selectOption('°F');
    await page.getByText('the zip replaces all three').waitFor();
    await button(page, 'Save formats').click();
    await seeStatus(page, /Formats saved.*the zip replaces all three/);
  });
});
