import { button, closeApps, goTo } from '../e2e/support/app.js';
import { openAppForFolders, openRealFolder } from '../e2e/support/real-folder.js';
import { cardWith, picture } from '../recovery/cards.js';
import { expect } from '../support/expect.js';

const FILES = 5000;
const ROUNDS = 3;

/** In the page: reads every file of the card, 16 at a time as the check does. Resolves to the time. */
async function timeBareRead() {
  async function readAll(folder) {
    const files = [];
    for await (const handle of folder.values()) {
      if (handle.kind === 'directory') await readAll(handle);
      else files.push(handle);
    }
    const reader = async () => {
      while (files.length > 0) await (await files.pop().getFile()).arrayBuffer();
    };
    await Promise.all(Array.from({ length: 16 }, reader));
  }
  const root = await window.showDirectoryPicker();
  const start = performance.now();
  await readAll(root);
  return performance.now() - start;
}

/** In the page: presses "Check card", and resolves to the milliseconds until it has finished. */
function timeCheck(checkButton) {
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (checkButton.ariaDisabled === 'true') return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(checkButton, { attributeFilter: ['aria-disabled'] });
    checkButton.click();
  });
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe(`Checking ${FILES} pictures in a real folder`, () => {
  let page;

  before(async () => {
    const still = picture();
    const pictures = Array.from({ length: FILES }, (_, index) => [`/images/${index}.rdc`, still]);
    ({ page } = await openAppForFolders({ route: '#/files', pseudo: false }));
    await openRealFolder(page, cardWith(Object.fromEntries(pictures)));
  });
  after(closeApps);

  for (const inView of ['the top folder', 'the pictures']) {
    it(`takes at most twice a bare read, after the Files screen has shown ${inView}`, async () => {
      await goTo(page, 'Files');
      if (inView === 'the pictures') await button(page, 'images').click();
      // By text, since finding a role among thousands of rows takes Playwright a minute.
      await page
        .getByText(inView === 'the pictures' ? '0.rdc' : 'images', { exact: true })
        .waitFor();
      await goTo(page, 'Recovery');

      const [bare, checks] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        checks.push(
          await button(page, 'Check card').evaluate(timeCheck, undefined, { timeout: 0 }),
        );
        await page.getByText('No problems found.').waitFor();
        bare.push(await page.evaluate(timeBareRead));
      }
      const ratio = median(checks) / median(bare);
      console.log(
        `      check ${Math.round(median(checks))} ms, bare read ${Math.round(median(bare))} ms: ${ratio.toFixed(2)} times`,
      );
      expect(ratio).to.be.at.most(2);
    });
  }
});
