import { exportFile } from '../../src/library/output/export-file.ts';
import { DisplayPreference } from '../../src/library/storage/display-preference.ts';
import { toRecord } from '../../src/library/storage/record.ts';
import { readHeader } from '../../src/rdc/header.ts';
import { bytesOf } from '../convert/support/files.js';
import { seed } from '../releases/1.0.0/seed.mjs';
import { expect, expectSameBytes } from '../support/expect.js';
import { RELEASES } from '../support/releases.js';
import { add, namesIn, newDatabase, openLibrary, testFile } from './pictures.js';

/** Letters depend on the computer's fonts, and a video on its decoder. */
const VARY_BY_COMPUTER = ['text', 'video'];

for (const version of RELEASES) {
  describe(`the library of RD Studio ${version}`, () => {
    const released = (name) => testFile(`releases/${version}/${name}`);
    let dump, database;
    before(async () => {
      dump = JSON.parse(await (await released('browser-storage.json')).text());
      database = dump.databases.find(({ name }) => name === 'rd-studio-library');
    });
    after(() => localStorage.clear());

    async function expectUnchanged(library) {
      const records = new Map(database.stores.pictures.filter(([key]) => /^record\//.test(key)));
      const names = [...records.values()].map(({ name }) => name).sort();
      expect(namesIn(library)).to.deep.equal(names).and.have.length.above(2);
      for (const picture of library.state.value.pictures) {
        expect(toRecord(picture)).to.deep.equal(records.get(`record/${picture.id}`));
        const file = await exportFile({ ...picture, display: { id: 'rd56c' } });
        const expected = await bytesOf(await released(`expected/${picture.name}.rdc`));
        expect(readHeader(file)).to.deep.equal(readHeader(expected));
        if (!VARY_BY_COMPUTER.includes(picture.name)) expectSameBytes(file, expected);
      }
    }

    it('is imported with its edits, and gives the same files', async () => {
      const library = await openLibrary();
      await add(library, [await released('library.zip')]);
      await expectUnchanged(library);
    });

    it('opens from the browser’s storage, with the display’s options', async () => {
      const name = newDatabase();
      await seed({ ...dump, databases: [{ ...database, name }] });
      await expectUnchanged(await openLibrary({ database: name }));
      const preference = new DisplayPreference(() => localStorage);
      preference.choose('cylinder');
      expect(preference.choice.value.options).to.deep.equal({ columns: 64 });
    });
  });
}
