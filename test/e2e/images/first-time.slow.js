import { decodeRdc } from '../../../src/rdc/codec.ts';
import { expect, expectSameBytes } from '../../support/expect.js';
import { expectAccessible } from '../support/accessibility.js';
import { button, closeApps, downloaded, field, goTo, seeAlert, seeStatus } from '../support/app.js';
import { RealFolder } from '../support/real-folder.js';
import {
  add,
  coloursOf,
  downloadRdc,
  dropOnPage,
  everyday,
  litShareOf,
  openStudio,
  plain,
  untilSaved,
} from './studio.js';

const GREEN_SVG = '<svg viewBox="0 0 9 9"><rect width="9" height="9" fill="#0f0"/></svg>';

describe('everyday pictures, added for the first time', () => {
  let page;
  const file = async () => (await downloadRdc(page)).bytes;
  const litShare = async () => litShareOf(await file());
  const paste = (text) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, clipboardData }));
    }, text);

  before(async () => ({ page } = await openStudio()));
  after(closeApps);

  it('says what it chose, keeps that, and takes it back in one press or for Classic', async () => {
    await add(page, everyday('svg-black-logo.svg'));
    await seeStatus(page, /Chosen for this picture:.*black parts lit/);
    const chosen = await file();
    expect(litShareOf(chosen)).to.be.above(0.05);
    const cornerAlpha = (canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[3];
    expect(await page.locator('.source canvas').evaluate(cornerAlpha)).to.equal(0);
    await expectAccessible(page);

    await untilSaved(page);
    await page.reload();
    await button(page, 'Edit svg-black-logo').click();
    await button(page, 'Take back').click();
    expect(await litShare()).to.equal(0);
    await button(page, 'Choose for me').click();
    expectSameBytes(await file(), chosen);
    await field(page, 'Style').selectOption('Classic');
    expect(await litShare()).to.equal(0);
  });

  it('chooses for a batch too, and takes that back in one press', async () => {
    const size = async () =>
      (await downloaded(page, () => button(page, 'Download selected').click())).bytes.length;
    await add(page, everyday('two-frames-70ms.gif'), everyday('logo-black-text-transparent.png'));
    await seeStatus(page, 'Settings were chosen to suit 2 of them');
    const chosen = await size();
    await button(page, 'Take back').click();
    expect(await size()).to.be.below(chosen);
    await seeStatus(page, '“two-frames-70ms”: The result is still');
    await button(page, 'Edit two-frames-70ms').click();
    await seeStatus(page, 'Nothing is chosen automatically');
  });

  it('offers to remove a white backdrop, and to play a sprite sheet', async () => {
    await add(page, everyday('logo-black-on-white.png'));
    const onWhite = await litShare();
    await button(page, 'Remove the white backdrop').click();
    expect(await litShare()).to.be.within(0.02, onWhite / 2);
    await button(page, 'Take back').click();
    expect(await litShare()).to.equal(onWhite);

    await add(page, everyday('sprite-sheet.png'));
    await button(page, 'Play it as an animation').click();
    expect(decodeRdc(await file()).frames.length).to.be.above(3);
  });

  it('takes a dropped folder, and makes one animation of its numbered frames', async () => {
    const content = async (colour) => (await plain('', colour)).buffer;
    const folder = new RealFolder({
      '/walk_10.png': await content('blue'),
      '/walk_2.png': await content('green'),
      '/inner/walk_1.png': await content('red'),
      '/._walk_2.png': 'litter',
      '/notes.txt': 'words',
    });
    await dropOnPage(page, { files: [folder.path] });
    await seeStatus(page, 'Added 3 pictures to the library. 1 file is not a picture');
    await button(page, 'Make animation').click();
    const { name, bytes } = await downloadRdc(page);
    expect([name, coloursOf(bytes).join()]).to.deep.equal(['walk.rdc', 'red,green,blue']);
    await seeStatus(page, 'The 3 frames are now one animation, “walk”');
    await button(page, 'Undo').click();
    await button(page, 'Edit walk_1').waitFor();
    expect(await button(page, 'Edit walk').count()).to.equal(0);

    await dropOnPage(page, { files: [new RealFolder({ '/notes.txt': 'words' }).path] });
    await seeAlert(page, 'This folder holds no pictures');
  });

  it('takes pasted SVG markup and data: addresses', async () => {
    await paste(GREEN_SVG);
    await seeStatus(page, '1 frame');
    expect(coloursOf(await file())).to.deep.equal(['green']);
    await button(page, 'Close editor').click();
    await paste(`data:image/png;base64,${(await plain('', 'blue')).buffer.toString('base64')}`);
    expect(coloursOf(await file())).to.deep.equal(['blue']);
  });

  it('gives advice on a pasted or dragged link, and stays where it is', async () => {
    await goTo(page, 'Recovery');
    const here = page.url();
    const link = new URL('cat.gif', here).href;
    await paste(link);
    await seeAlert(page, 'That is a link');
    await expectAccessible(page);
    await button(page, 'Dismiss').click();
    await dropOnPage(page, { items: [{ mimeType: 'text/uri-list', data: link }] });
    await seeAlert(page, 'That is a link');
    expect(
      page
        .context()
        .pages()
        .map((each) => each.url()),
    ).to.deep.equal([here]);
  });
});
