import { expect, expectSameBytes } from '../../support/expect.js';
import { expectAccessible } from '../support/accessibility.js';
import { button, closeApps, field, seeAlert, seeStatus } from '../support/app.js';
import { openFolder, readFolder } from '../support/folder.js';
import {
  add,
  coloursOf,
  downloadRdc,
  expectLibrary,
  lights,
  openStudio,
  plain,
  unfold,
  untilSaved,
} from './studio.js';

describe('a slideshow', () => {
  let page;
  const slide = (name) => button(page, `Open slide ${name}`);
  const colours = async () => coloursOf((await downloadRdc(page)).bytes).join();

  before(async () => ({ page } = await openStudio()));
  after(closeApps);

  it('is made of the selected pictures, with its times and size shown', async () => {
    await add(page, plain('snow.png', 'white'), plain('sky.png', 'blue'), lights());
    await button(page, 'Make slideshow').click();
    await seeStatus(page, '90 frames · 9 s · 1.6 MB');
    expect(await field(page, 'Seconds for lights').inputValue()).to.equal('3');
    await expectAccessible(page);

    await field(page, 'Seconds for snow').fill('600');
    await seeAlert(page, 'over the limit of 10 minutes');
    await field(page, 'Transition').selectOption('Cut');
    for (const [name, seconds] of Object.entries({ snow: '0.2', sky: '0.1', lights: '0.3' })) {
      await field(page, `Seconds for ${name}`).fill(seconds);
    }
    expect(await colours()).to.equal('white,white,blue,red,red,green');
  });

  it('is put in order by keyboard and by dragging', async () => {
    await slide('snow').press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await seeStatus(page, '“snow” is slide 3 of 3');
    expect(await colours()).to.equal('blue,red,red,green,white,white');
    await slide('snow').dragTo(slide('sky'));
    await button(page, 'Move lights up').click();
    expect(await colours()).to.equal('white,white,red,red,green,blue');
  });

  it('keeps its own copies, which are edited apart and outlast their sources', async () => {
    await slide('snow').click();
    await unfold(page, 'Colour');
    for (const channel of ['Red', 'Blue']) await field(page, channel).fill('0');
    await button(page, 'Back to the slideshow').click();
    await button(page, 'Remove lights').click();
    await button(page, 'Put back').click();
    await button(page, 'Remove sky').click();
    await page.keyboard.press('Control+z');
    await slide('sky').waitFor();
    expect(await button(page, 'Put back').count()).to.equal(0);
    await button(page, 'Redo edit').click();
    await field(page, 'Select snow').check();
    await button(page, 'Add to slideshow').click();
    await page.getByLabel('Seconds for snow').last().fill('0.1');

    for (const name of ['snow', 'sky', 'lights']) await field(page, `Select ${name}`).check();
    await button(page, 'Delete selected').click();
    await untilSaved(page);
    await page.reload();
    await expectLibrary(page, ['Slideshow']);
    await button(page, 'Edit Slideshow').click();
    expect(await colours()).to.equal('green,green,red,red,green,white');
  });

  it('is sent like any picture, and says what a display of stills gets', async () => {
    await openFolder(page, { '/variables/': '', '/html/': '', '/images/': '' });
    await field(page, 'Name').fill('Tour');
    await button(page, 'Send to display').click();
    await seeStatus(page, 'selected as the image');
    expectSameBytes((await readFolder(page))['/images/Tour.rdc'], (await downloadRdc(page)).bytes);

    await field(page, 'Display type').selectOption('rd40');
    await seeStatus(page, 'so the first slide is used');
  });
});
