import { realFolderCases } from '../card/folder/real-folder-cases.js';
import { startFolderBrowser } from '../card/folder/real-folder-card.js';

describe('Files: cards seen from outside', () => {
  let browser;
  before(async () => (browser = await startFolderBrowser()));
  after(() => browser.close());

  realFolderCases((folder) => browser.open(folder));
});
