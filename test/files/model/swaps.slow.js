import { startFolderBrowser } from '../../card/folder/real-folder-card.js';
import { RealFolder } from '../../e2e/support/real-folder.js';
import { swapUnderEveryFeature } from './swaps.js';

describe('A swap of real folders', function () {
  this.timeout(600_000);
  let browser;
  before(async () => (browser = await startFolderBrowser()));
  after(() => browser.close());

  swapUnderEveryFeature({
    async open(files) {
      const folder = new RealFolder(files);
      const swap = (next) => folder.swap(next);
      return { card: await browser.open(folder), files: () => folder.files(), swap };
    },
  });
});
