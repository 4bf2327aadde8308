import { existsSync } from 'node:fs';
import { filesIn, run, STRICT_CPP11 } from '../firmware/compile.js';
import { coreFlags } from '../firmware/host-display.js';
import { RELEASES, unpackRelease } from '../firmware/releases/unpack.js';
import {
  BEGIN,
  BEGIN_WITHOUT_PLAYER,
  PATCHED,
  PICO_BEGIN,
  REPOSITORY,
  SKETCH,
  forPico,
} from '../rdlink/firmware.js';
import { expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import { button, closeApps, seeAlert, seeStatus } from './support/app.js';
import { RealFolder, offerRealFolder, openAppForFolders } from './support/real-folder.js';

const MAIN = '/RD56c_ESP32/src/main.cpp';
const LIBRARY = '/RD56c_ESP32/lib/RdLink';
const asOnWindows = (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');

/** The RdLink of a checkout, as files in the firmware's repository. */
function libraryOf(checkout) {
  const files = Object.entries(new RealFolder({}, `${checkout}/firmware/RdLink`).files());
  return Object.fromEntries(files.map(([path, bytes]) => [`${LIBRARY}${path}`, bytes]));
}

describe('Adding RdLink to a firmware folder on the disk, before connecting', () => {
  let page, dialog;
  before(async () => {
    ({ page } = await openAppForFolders({ route: '#/display' }));
    dialog = page.getByRole('dialog');
  });
  afterEach(() => page.keyboard.press('Escape'));
  after(closeApps);

  async function choose(folder) {
    await offerRealFolder(page, folder);
    await button(page, 'Get RdLink').click();
    await button(page, 'Add to my firmware folder').click();
  }

  it('shows the change, makes it once, and takes it back to the byte', async () => {
    const folder = new RealFolder(REPOSITORY).add({ [MAIN]: asOnWindows(SKETCH) });
    const original = folder.files();
    await choose(folder);
    await page.getByText('This is the firmware of the RD56c.').waitFor();
    await page.getByRole('insertion').filter({ hasText: BEGIN }).waitFor();
    await button(page, 'Apply changes').waitFor();
    await expectAccessible(page);
    expect(folder.files()).to.deep.equal(original);

    await button(page, 'Apply changes').click();
    await seeStatus(page, /RdLink [\d.]+ is in the firmware folder/);
    await page.getByText('switch the power supply off and on').last().waitFor();
    const expected = { ...original, ...libraryOf('.'), [MAIN]: asOnWindows(PATCHED) };
    expect(folder.files()).to.deep.equal(expected);

    await button(page, 'Done').click();
    await choose(folder);
    await seeStatus(page, 'There is nothing to change');
    expect(await button(page, 'Apply changes').count()).to.equal(0);

    await button(page, 'Remove RdLink').click();
    await button(page, 'Apply changes').click();
    await seeStatus(page, 'RdLink is removed');
    expect(folder.files()).to.deep.equal(original);
    expect(existsSync(`${folder.path}/RD56c_ESP32/lib`)).to.equal(false);
  });

  for (const release of RELEASES) {
    it(`updates RdLink ${release} to one that compiles, and keeps the owner’s file`, async () => {
      const mine = { [`${LIBRARY}/notes.txt`]: Buffer.from('mine') };
      const begin = release === '1.0.0' ? BEGIN_WITHOUT_PLAYER : BEGIN;
      const installed = { ...libraryOf(unpackRelease(release)), ...mine };
      const folder = new RealFolder({ ...installed, [MAIN]: PATCHED.replace(BEGIN, begin) });
      await choose(folder);
      await page.getByText(`These changes update RdLink from ${release}`).waitFor();
      expect(await page.getByRole('deletion').count()).to.equal(begin === BEGIN ? 0 : 1);
      expect(await dialog.innerText()).not.to.include('You have edited');
      await button(page, 'Apply changes').click();
      await seeStatus(page, 'is in the firmware folder');
      const expected = { ...libraryOf('.'), ...mine, [MAIN]: Buffer.from(PATCHED) };
      expect(folder.files()).to.deep.equal(expected);

      // PlatformIO builds every file that it finds. As one unit, a leftover is a redefinition.
      const source = `${folder.path}${LIBRARY}/src`;
      const everyFile = filesIn(source).flatMap((file) => ['-include', file]);
      const flags = [...STRICT_CPP11, '-fsyntax-only', ...coreFlags('esp32-usbcdc', source)];
      await run('clang++', [...flags, ...everyFile, '-x', 'c++', '/dev/null']);
    });
  }

  it('warns before the player replaces the owner’s drawing, and can keep it', async () => {
    const withMoon = (sketch) => sketch.replace('{ RD40', '{ moon(); RD40');
    const folder = new RealFolder({ [MAIN]: withMoon(SKETCH) });
    await choose(folder);
    await page.getByText('The drawing in src/main.cpp is not the published one').waitFor();
    await button(page, 'Keep my drawing').click();
    await page.getByText('Your firmware goes on drawing').waitFor();
    await button(page, 'Apply changes').click();
    await seeStatus(page, 'is in the firmware folder');
    await button(page, 'Done').waitFor();
    expect(`${folder.files()[MAIN]}`).to.equal(
      withMoon(PATCHED).replace(BEGIN, BEGIN_WITHOUT_PLAYER),
    );
  });

  it('changes nothing where it is unsure, and shows that display’s lines', async () => {
    const folder = new RealFolder({ '/src/main.cpp': forPico(SKETCH).replace('loop', 'run') });
    const original = folder.files();
    await choose(folder);
    await seeAlert(page, 'It is not clear where loop() begins');
    await page.getByText(PICO_BEGIN).waitFor();
    expect(await page.getByText(BEGIN).count()).to.equal(0);
    expect(folder.files()).to.deep.equal(original);
  });

  it('offers just the zip and the lines in a browser that cannot open folders', async () => {
    await page.addInitScript(() => delete window.showDirectoryPicker);
    await page.reload();
    await button(page, 'Get RdLink').click();
    await dialog.waitFor();
    await button(page, 'Download RdLink.zip').waitFor();
    expect(await button(page, 'Add to my firmware folder').count()).to.equal(0);
  });
});
