import { realFolderCases } from '../card/folder/real-folder-cases.js';
import { startFolderBrowser } from '../card/folder/real-folder-card.js';
import { randomUse } from '../files/model/random-use.js';
import { inReader } from '../settings/support.js';
import { RealFolder } from './support/real-folder.js';

describe('Files: a real folder, seen from outside', () => {
  let browser;
  before(async () => (browser = await startFolderBrowser()));
  after(() => browser.close());

  realFolderCases((folder) => browser.open(folder));

  describe('in random use', () => {
    randomUse({
      async open(files) {
        const folder = new RealFolder(files);
        const connection = inReader(await browser.open(folder));
        const swap = (nextFiles) => (folder.swap(nextFiles), folder);
        return { connection, files: () => folder.files(), swap, close: () => connection.close() };
      },
    });
  });
});
