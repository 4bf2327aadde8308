import { artworkFile } from '../../../src/artwork/draw.ts';
import { sunset } from '../../../src/artwork/scenes/sunset.ts';
import { decodeRdc, encodeRdc } from '../../../src/rdc/codec.ts';
import { eventually, expect, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { expectAccessible } from '../support/accessibility.js';
import {
  button,
  closeApps,
  downloaded,
  field,
  NARROW,
  seeAlert,
  seeStatus,
} from '../support/app.js';
import {
  add,
  colourName,
  coloursOf,
  downloadRdc,
  everyday,
  expectLibrary,
  lights,
  openStudio,
  quarters,
  quartersOf,
  unfold,
  untilSaved,
  upload,
} from './studio.js';

const mask = (page) => page.getByRole('application', { name: 'Picture position' });
const downloadedQuarters = async (page) => quartersOf((await downloadRdc(page)).bytes);
const valueText = (page, name) => field(page, name).getAttribute('aria-valuetext');

/** A function from shares of the mask's width to a point in the page. */
async function pointsOfMask(page) {
  await seeStatus(page, '1 frame');
  const { x, y, width } = await mask(page).boundingBox();
  return (across, down) => ({ x: x + across * width, y: y + down * width });
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

/** The colours of the source and of the preview, read in the same instant. */
function coloursOnStage(page) {
  return page
    .locator('rd-editor-stage canvas:not(.halo)')
    .evaluateAll((canvases) =>
      canvases.map((canvas) => {
        const average = new OffscreenCanvas(1, 1).getContext('2d');
        average.imageSmoothingQuality = 'high';
        const [at, side] = [0.25 * canvas.width, 0.2 * canvas.width];
        average.drawImage(canvas, at, at, side, side, 0, 0, 1, 1);
        return [...average.getImageData(0, 0, 1, 1).data.slice(0, 3)];
      }),
    )
    .then((colours) => colours.map((channels) => colourName(channels, 200)));
}

describe('the picture editor', () => {
  let page;
  before(async () => ({ page } = await openStudio()));
  after(closeApps);

  it('offers a first picture of ours, and cannot send without a connection', async () => {
    await page.getByText('Put a picture on your display').waitFor();
    await expectAccessible(page);
    await button(page, 'Start with “Sunset”').dblclick();
    expectSameBytes((await downloadRdc(page)).bytes, await artworkFile(sunset));
    await expectLibrary(page, ['Sunset']);
    await add(page, lights());
    await seeStatus(page, '6 frames · 0.6 s · 109 KB');
    expect(await button(page, 'Send to display').isDisabled()).to.equal(true);
  });

  it('downloads the current settings, even when pressed at once', async () => {
    await add(page, lights('quick.gif'));
    const { name, bytes } = await downloadRdc(page);
    expect(name).to.equal('quick.rdc');
    expect(coloursOf(bytes).join()).to.equal('red,red,green,green,blue,blue');

    await unfold(page, 'Timing');
    await field(page, 'Playback').selectOption('Every frame');
    await field(page, 'Start').fill('0.34');
    expect(coloursOf((await downloadRdc(page)).bytes).join()).to.equal('green,blue');
  });

  it('reverses, bounces, mirrors and inverts, and says why a result is still or black', async () => {
    const colours = async () => coloursOf((await downloadRdc(page)).bytes).join();
    await field(page, 'Start').fill('0');
    await field(page, 'Reverse').check();
    await field(page, 'Bounce').check();
    expect(await colours()).to.equal('blue,green,red,green');
    await field(page, 'End').fill('0.1');
    await seeStatus(page, 'The result is still');

    await add(page, quarters());
    for (const group of ['Position', 'Colour']) await unfold(page, group);
    await field(page, 'Mirror').check();
    expect(await downloadedQuarters(page)).to.equal('green red white blue');
    await field(page, 'Invert').check();
    expect((await downloadedQuarters(page)).split(' ')[2]).to.equal('black');
    await field(page, 'Across').fill('3');
    await seeStatus(page, 'The result is black');
  });

  it('plays the source in step with the preview', async () => {
    await add(page, lights());
    await button(page, 'Play preview').click();
    for (const colour of ['blue', 'green']) {
      const [, preview] = await eventually(async () => {
        const colours = await coloursOnStage(page);
        expect(colours[0]).to.equal(colour);
        return colours;
      });
      expect(preview).to.equal(colour);
    }
  });

  it('moves, turns and zooms the picture by mouse', async () => {
    await add(page, quarters());
    const at = await pointsOfMask(page);
    await page.keyboard.down('Shift');
    await drag(page, at(0.9, 0.5), at(0.51, 0.9));
    await page.keyboard.up('Shift');
    expect(await downloadedQuarters(page)).to.equal('blue red white green');

    await drag(page, at(0.25, 0.5), at(0.75, 0.5));
    expect(await downloadedQuarters(page)).to.equal('black blue black white');

    await unfold(page, 'Position');
    await mask(page).hover();
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await eventually(async () => expect(await valueText(page, 'Zoom')).to.equal('110%'));
    await button(page, 'Reset position').click();
    expect(await downloadedQuarters(page)).to.equal('red green blue white');
  });

  it('leaves the wheel over the source to scroll the page', async () => {
    await mask(page).hover();
    const before = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 40);
    await eventually(async () => expect(await page.evaluate(() => scrollY)).to.be.above(before));
    expect(await valueText(page, 'Zoom')).to.equal('100%');
  });

  it('undoes and redoes a whole drag or held key at a time, by keys and buttons', async () => {
    await add(page, quarters());
    await unfold(page, 'Position');
    const at = await pointsOfMask(page);
    const states = [];
    const state = () => Promise.all(['Across', 'Rotation'].map((name) => valueText(page, name)));
    const step = async (action) => {
      states.push(await state());
      await action();
    };
    await step(() => drag(page, at(0.25, 0.5), at(0.5, 0.5)));
    await step(() => drag(page, at(0.25, 0.5), at(0.5, 0.5)));
    await field(page, 'Rotation').scrollIntoViewIfNeeded();
    const { x, y, width } = await field(page, 'Rotation').boundingBox();
    await step(() => drag(page, { x: x + width / 2, y: y + 14 }, { x: x + width / 4, y: y + 14 }));
    await step(async () => {
      for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('ArrowRight');
      await page.keyboard.up('ArrowRight');
    });
    await step(() => field(page, 'Rotation').fill('10'));
    await step(() => field(page, 'Rotation').fill('20'));
    expect(new Set(states.map(String)).size).to.equal(6);

    for (const [index, before] of [...states.entries()].reverse()) {
      await page.keyboard.press(index % 2 ? 'Control+z' : 'Meta+z');
      expect(await state()).to.deep.equal(before);
    }
    expect(await button(page, 'Undo edit').isDisabled()).to.equal(true);
    await page.keyboard.press('Control+Shift+Z');
    await page.keyboard.press('Meta+Shift+z');
    await button(page, 'Redo edit').click();
    expect(await state()).to.deep.equal(states[3]);
    await button(page, 'Undo edit').click();
    await field(page, 'Name').press('End');
    await page.keyboard.type('x');
    await page.keyboard.press('Control+z');
    expect(await field(page, 'Name').inputValue()).to.equal('quarters');
    expect(await state()).to.deep.equal(states[2]);
  });

  it('frames by keyboard, shows it live, and has the edit after a reload', async () => {
    await add(page, quarters('kept.png'));
    await seeStatus(page, '1 frame');
    for (let press = 0; press < 6; press++) await mask(page).press('Shift+L');
    await eventually(async () =>
      expect(await coloursOnStage(page)).to.deep.equal(['green', 'green']),
    );
    await field(page, 'Style').selectOption('Classic');
    await untilSaved(page);

    await page.reload();
    await button(page, 'Edit kept').press('Enter');
    expect(await field(page, 'Style').inputValue()).to.equal('classic');
    expect(await downloadedQuarters(page)).to.equal('green white red blue');
  });

  it('previews six different modes', async () => {
    await add(page, quarters());
    await seeStatus(page, '1 frame');
    const disc = page.locator('rd-editor-stage canvas.display');
    const drawings = new Set();
    for (let mode = 0; mode < 6; mode++) {
      await field(page, 'Preview mode').selectOption(String(mode));
      drawings.add(await disc.evaluate((canvas) => canvas.toDataURL()));
    }
    expect(drawings.size).to.equal(6);
  });

  it('gives an .rdc back byte for byte', async () => {
    const frames = [1, 2].map((seed) => randomBytes(110 * 110 * 3, seed).map((byte) => byte & 7));
    const file = encodeRdc({ width: 110, height: 110, frames });
    await add(page, upload('own.rdc', file));
    await page.getByText('This file stays exact').waitFor();
    expectSameBytes((await downloadRdc(page)).bytes, file);
  });

  it('warns of an animation that is cut short, and names a format that it cannot read', async () => {
    await add(page, upload('cut.gif', (await lights()).buffer.subarray(0, -8)));
    await seeStatus(page, 'cut short');
    await add(page, upload('layers.jpg', '8BPS and the rest'));
    await seeAlert(page, /“layers.jpg” could not be added.*Photoshop/s);
    expect(await button(page, 'Download .rdc').count()).to.equal(0);
  });

  it('makes a picture of typed text', async () => {
    await button(page, 'Add text').click();
    await field(page, 'Text').waitFor();
    await page.keyboard.type('Hi 你');
    await field(page, 'Letter colour').fill('#00ff00');
    await field(page, 'Layout').selectOption('rim');
    await field(page, 'Scrolling').check();
    const { name, bytes } = await downloadRdc(page);
    const { frames } = decodeRdc(bytes);
    const isLit = (channel) => frames[0].some((level, at) => at % 3 === channel && level > 0);
    expect([name, isLit(0), isLit(1)]).to.deep.equal(['Hi 你.rdc', false, true]);
    expect(frames.length).to.be.above(10);
    for (const group of ['Position', 'Colour', 'Timing']) await unfold(page, group);
    await expectAccessible(page);
  });

  it('converts a library picture for any display, showing only what applies', async () => {
    await add(page, quarters('any.png'));
    await seeStatus(page, '1 frame');
    expect(await page.getByRole('spinbutton').count()).to.equal(0);

    await field(page, 'Display type').selectOption('rd40');
    expect(
      (await downloaded(page, () => button(page, 'Download .rd40').click())).bytes,
    ).to.have.length(1540);
    expect(await button(page, /^(Send to display|Download \.rdc)$/).count()).to.equal(0);

    await field(page, 'Display type').selectOption('fan');
    await field(page, 'LEDs per arm').fill('20');
    expect(await page.getByText('Downloaded any.rd40').count()).to.equal(0);
    const bmp = await downloaded(page, () => button(page, 'Download .bmp').click());
    expect([bmp.name, Buffer.from(bmp.bytes).readInt32LE(18)]).to.deep.equal(['any.bmp', 40]);
    const map = await downloaded(page, () => button(page, 'Download map (.bin)').click());
    expect(map.bytes).to.have.length(180 * 20 * 2);
    await expectAccessible(page);

    await page.reload();
    expect(await field(page, 'LEDs per arm').inputValue()).to.equal('20');
  });
});

describe('the picture editor on a phone without ImageDecoder or IndexedDB', () => {
  let page;
  before(async () => {
    const init = () => ['ImageDecoder', 'indexedDB'].forEach((name) => delete window[name]);
    ({ page } = await openStudio({ viewport: NARROW, hasTouch: true, colorScheme: 'dark', init }));
  });
  after(closeApps);

  it('says what is lacking, and still converts and exports', async () => {
    await seeAlert(page, 'not letting RD Studio store pictures');
    expect(await page.getByText('only the first frame').count()).to.equal(0);
    const disc = await page.locator('rd-picture-invitation canvas.display').boundingBox();
    expect(disc.x + disc.width / 2).to.be.closeTo(NARROW.width / 2, 1);
    await add(page, lights());
    expect(coloursOf((await downloadRdc(page)).bytes)).to.have.length(6);
    const zip = await downloaded(page, () => button(page, 'Export library').click());
    expect(zip.name).to.equal('rd-studio-library.zip');
    await expectAccessible(page);
  });

  it('opens with send and download in view, below any notices or typed text', async () => {
    const expectInView = async () => {
      await seeStatus(page, '1 frame');
      const bottom = (await page.getByRole('navigation').boundingBox()).y;
      for (const name of ['Send to display', 'Download .rdc']) {
        await eventually(async () => {
          const { y, height } = await button(page, name).boundingBox();
          expect(y).to.be.within(0, bottom - height);
        });
      }
    };
    await add(page, everyday('logo-black-on-white.png'));
    await expectInView();
    await button(page, 'Add text').click();
    await field(page, 'Text').waitFor();
    await expectInView();
  });

  it('follows a two-finger pinch and twist', async () => {
    await add(page, quarters());
    const at = await pointsOfMask(page);
    const input = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      input.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
    await touch('touchStart', at(0.3, 0.5), at(0.7, 0.5));
    await touch('touchMove', at(0.5, 0.1), at(0.5, 0.9));
    await touch('touchEnd');
    await unfold(page, 'Position');
    expect([await valueText(page, 'Zoom'), await valueText(page, 'Rotation')]).to.deep.equal([
      '200%',
      '90°',
    ]);
    expect(await downloadedQuarters(page)).to.equal('blue red white green');
  });
});

describe('the editor on a phone that is not connected', () => {
  after(closeApps);

  it('has the ways to connect, send and download all in the first screenful', async () => {
    const { page } = await openStudio({ viewport: NARROW });
    await add(page, quarters());
    await seeStatus(page, '1 frame');
    await page.evaluate(() => scrollTo(0, 0));
    const bottom = (await page.getByRole('navigation').boundingBox()).y;
    for (const name of ['Open SD card', 'Connect over Wi-Fi', 'Send to display', 'Download .rdc']) {
      const { y, height } = await button(page, name).boundingBox();
      expect(y, name).to.be.within(0, bottom - height);
    }
    expect(await field(page, 'Show on display').isDisabled()).to.equal(true);
    await expectAccessible(page);
  });
});
