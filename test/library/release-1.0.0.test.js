import { exportFile } from '../../src/library/output/export-file.ts';
import { DisplayPreference } from '../../src/library/storage/display-preference.ts';
import { toRecord } from '../../src/library/storage/record.ts';
import { readHeader } from '../../src/rdc/header.ts';
import { bytesOf } from '../convert/support/files.js';
import { seed } from '../releases/1.0.0/seed.mjs';
import { expect, expectSameBytes } from '../support/expect.js';
import { add, namesIn, newDatabase, openLibrary, testFile } from './pictures.js';

const released = (name) => testFile(`releases/1.0.0/${name}`);

describe('the library of RD Studio 1.0.0', () => {
  let dump;
  before(async () => (dump = JSON.parse(await (await released('browser-storage.json')).text())));
  after(() => localStorage.clear());

  async function expectUnchanged(library) {
    expect(namesIn(library)).to.deep.equal(['moving', 'still', 'text']);
    const records = new Map(dump.databases[0].stores.pictures);
    for (const picture of library.state.value.pictures) {
      expect(toRecord(picture)).to.deep.equal(records.get(`record/${picture.id}`));
      const file = await exportFile({ ...picture, display: { id: 'rd56c' } });
      const expected = await bytesOf(await released(`expected/${picture.name}.rdc`));
      // Letters depend on the computer's fonts.
      if (picture.name === 'text') expect(readHeader(file)).to.deep.equal(readHeader(expected));
      else expectSameBytes(file, expected);
    }
  }

  it('is imported with its edits, and gives the same files', async () => {
    const library = await openLibrary();
    await add(library, [await released('library.zip')]);
    await expectUnchanged(library);
  });

  it('opens from the browser’s storage, with the display’s options', async () => {
    const database = newDatabase();
    await seed({ ...dump, databases: [{ ...dump.databases[0], name: database }] });
    await expectUnchanged(await openLibrary({ database }));
    const preference = new DisplayPreference(() => localStorage);
    preference.choose('cylinder');
    expect(preference.choice.value.options).to.deep.equal({ columns: 64 });
  });
});
