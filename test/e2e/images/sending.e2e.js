import { eventually, expect } from '../../support/expect.js';
import { expectAccessible } from '../support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  field,
  goTo,
  openApp,
  seeAlert,
  seeStatus,
} from '../support/app.js';
import { openFolder, readFolder } from '../support/folder.js';
import {
  add,
  coloursOf,
  holdsUnsavedWork,
  lights,
  openStudio,
  plain,
  untilSaved,
} from './studio.js';

const CARD = { '/variables/': '', '/html/': '', '/images/taken.rdc': 'older' };

const send = (page) => button(page, 'Send to display').click();

/** Keeps the converter from answering, until the returned function is called. */
async function holdConversions(page) {
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const post of held) post();
    };
  });
  return () => release.evaluate((release) => release());
}

describe('sending a picture to the demo display', () => {
  afterEach(closeApps);

  it('takes four actions from opening the app to a GIF playing', async () => {
    const { page } = await openApp();
    await connectDemo(page);
    await goTo(page, 'Images');
    await add(page, lights());
    await send(page);
    await seeStatus(page, 'now in Image mode');

    await goTo(page, 'Display');
    await eventually(async () => expect(await field(page, 'Mode').inputValue()).to.equal('5'));
    await page
      .getByText('lights')
      .filter({ visible: true })
      .or(page.locator('select:has(option:checked:text("lights"))'))
      .first()
      .waitFor();
  });

  it('opens a picture as the clock face when the Display screen asks for one', async () => {
    const { page } = await openApp();
    await connectDemo(page);
    await field(page, 'Mode').selectOption('1');
    await page.locator('a[href$="for=clockFace"]').click();
    await add(page, lights());
    expect(await field(page, 'Preview mode').inputValue()).to.equal('1');
    await send(page);
    await seeStatus(page, 'selected as the clock face');

    await goTo(page, 'Files');
    await goTo(page, 'Images');
    await button(page, 'Add text').click();
    await field(page, 'Text').waitFor();
    expect(await field(page, 'Send as').inputValue()).to.equal('image');
  });

  it('follows the connected display’s model, and previews the top row as its firmware draws it', async () => {
    const { page } = await openStudio();
    await field(page, 'Display type').selectOption('fan');
    await connectDemo(page);
    expect(await field(page, 'Display type').inputValue()).to.equal('rd56c');

    await add(page, plain('white.png', 'white'));
    await seeStatus(page, '1 frame');
    const disc = () =>
      page.locator('rd-editor-stage canvas.display').evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.some((red, at) => at % 4 === 0 && red - data[at + 1] > 80)
          ? 'red arc'
          : 'white';
      });
    const note = page.getByText('The top edge is red');
    expect([await disc(), await note.count()]).to.deep.equal(['white', 0]);
    await button(page, 'Disconnect').click();
    await eventually(async () => expect(await disc()).to.equal('red arc'));
    await note.waitFor();
  });
});

describe('sending pictures to a card', () => {
  let page;
  const textOf = async (path) => (await readFolder(page))[path]?.toString();
  const coloursAt = async (path) => coloursOf((await readFolder(page))[path]).join();

  /** Holds each write to the card until `settleWrite` lets it go on, or fails it. */
  async function holdWrites() {
    await page.evaluate(() => {
      const { prototype } = FileSystemFileHandle;
      const { createWritable } = prototype;
      prototype.createWritable = async function (...options) {
        prototype.createWritable = createWritable;
        await new Promise((resolve, reject) => (window.heldWrite = { resolve, reject }));
        return createWritable.apply(this, options);
      };
      window.heldWrite = undefined;
    });
  }
  const untilHeld = () =>
    eventually(async () => expect(await page.evaluate(() => !!window.heldWrite)).to.equal(true));

  before(async () => {
    ({ page } = await openStudio());
    await openFolder(page, CARD);
  });
  after(closeApps);

  it('selects it as the logo, under a name that the card can hold', async () => {
    await add(page, plain('<b>#1 what?: "now".png', 'red'));
    await field(page, 'Send as').selectOption('Logo');
    expect(await field(page, 'Preview mode').inputValue()).to.equal('3');
    await send(page);
    await seeStatus(page, 'selected as the logo');
    expect(await textOf('/variables/logoPath.txt')).to.equal('/images/b 1 what now.rdc');
    expect(await textOf('/variables/imagePath.txt')).to.equal(undefined);
    expect(await coloursAt('/images/b 1 what now.rdc')).to.equal('red');
  });

  it('asks before it replaces a different file', async () => {
    await add(page, plain('taken.png', 'green'));
    const question = page.getByRole('dialog', { name: 'Replace “taken.rdc”?' });
    await send(page);
    await question.waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await seeStatus(page, 'Cancelled');

    await send(page);
    await button(page, 'Keep both').click();
    await seeStatus(page, 'Sent to /images/taken 2.rdc');
    expect(await textOf('/images/taken.rdc')).to.equal('older');
    expect(await textOf('/variables/imagePath.txt')).to.equal('/images/taken 2.rdc');

    await send(page);
    await button(page, 'Replace').click();
    await seeStatus(page, 'Sent to /images/taken.rdc');
    expect(await coloursAt('/images/taken.rdc')).to.equal('green');
  });

  it('changes nothing when cancelled in the transfer queue', async () => {
    const before = await readFolder(page);
    await add(page, plain('stopped.png', 'blue'));
    await holdWrites();
    await send(page);
    await untilHeld();
    await button(page.getByRole('region', { name: 'Transfers' }), 'Cancel').click();
    await page.evaluate(() => window.heldWrite.resolve());
    await seeStatus(page, 'Cancelled');
    expect(await readFolder(page)).to.deep.equal(before);
  });

  it('reports a failure that comes after the editor has closed', async () => {
    await add(page, plain('late.png', 'blue'));
    await holdWrites();
    await send(page);
    await button(page, 'Close editor').click();
    await untilHeld();
    await page.evaluate(() => window.heldWrite.reject(new DOMException('', 'QuotaExceededError')));
    await seeAlert(page, /no room for “\/images\/late.rdc”/);
  });

  it('sends many at once, asking once for all, and keeps twins apart', async () => {
    await add(page, plain('taken.png', 'white'), plain('taken.gif', 'blue'), lights());
    await button(page, 'Send selected').click();
    await field(page, 'Do the same for the rest').check();
    await button(page, 'Replace').click();
    await seeStatus(page, 'Sent 3 pictures');
    const twins = [await coloursAt('/images/taken.rdc'), await coloursAt('/images/taken 2.rdc')];
    expect(twins).to.have.members(['white', 'blue']);
    expect(await coloursAt('/images/lights.rdc')).to.equal('red,red,green,green,blue,blue');
  });

  it('warns of closing while a send still converts, and sends nothing to the next card', async () => {
    await add(page, plain('one.png', 'red'), plain('two.png', 'blue'));
    await seeStatus(page, '2 selected');
    await untilSaved(page);
    const before = await readFolder(page);
    const resume = await holdConversions(page);
    await button(page, 'Send selected').click();
    expect(await holdsUnsavedWork(page)).to.equal(true);

    await button(page, 'Disconnect').click();
    await button(page, 'Stop and disconnect').click();
    await openFolder(page, {});
    await resume();
    await seeStatus(page, '0 of 2 files arrived');
    await untilSaved(page);
    expect(await readFolder(page)).to.deep.equal(before);
  });
});
