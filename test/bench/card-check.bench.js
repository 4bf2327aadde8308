import { button, closeApps, goTo } from '../e2e/support/app.js';
import { openAppForFolders, openRealFolder } from '../e2e/support/real-folder.js';
import { cardWith, picture } from '../recovery/cards.js';
import { expectAtMostTwiceBareRead, FILES } from './bare-read.js';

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
      // A result that is in view is renewed on return.
      await page.getByText('Checking the card…').waitFor({ state: 'hidden' });

      await expectAtMostTwiceBareRead(page, 'check', async () => {
        const time = await button(page, 'Check card').evaluate(timeCheck, undefined, {
          timeout: 0,
        });
        await page.getByText('No problems found.').waitFor();
        return time;
      });
    });
  }
});
