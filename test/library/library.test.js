import { createStore, get, keys, setMany } from 'idb-keyval';
import { DEFAULT_SETTINGS } from '../../src/convert/settings.ts';
import { copyOf, newText } from '../../src/library/library-picture.ts';
import { IndexedDbRepository } from '../../src/library/storage/repository.ts';
import { search } from '../../src/library/search.ts';
import { eventually, expect } from '../support/expect.js';
import { namesIn, newDatabase, openLibrary, pictureNamed } from './pictures.js';
import { TEXT_RECORD_1, RECORD_1 } from './version-1.js';

const zoomed = (picture, zoom) => ({ settings: { ...picture.settings, zoom } });

/** A repository with room for `capacity` pictures. */
class SmallRepository extends IndexedDbRepository {
  capacity = 1;

  async save(picture, change) {
    const ids = await this.ids();
    if (!ids.includes(picture.id) && ids.length >= this.capacity) {
      throw new DOMException('Full', 'QuotaExceededError');
    }
    return super.save(picture, change);
  }
}

describe('Library', () => {
  let database;
  const reopen = () => openLibrary({ database });
  const rawStore = () => createStore(database, 'pictures');

  beforeEach(() => (database = newDatabase()));

  it('keeps files, text, edits and thumbnails for the next visit', async () => {
    const library = await reopen();
    const [cat, text] = [pictureNamed('cat'), newText('Hello')];
    library.add(cat);
    library.add(text);
    library.update(cat.id, zoomed(cat, 2));
    library.rename(cat.id, '  Big\ncat ');
    library.rename(cat.id, ' ');
    expect(library.state.value.unsaved).to.equal(true);
    await library.save();
    expect(library.state.value.unsaved).to.equal(false);

    const later = await reopen();
    const kept = later.get(cat.id);
    expect([kept.name, kept.settings.zoom]).to.deep.equal(['Big cat', 2]);
    expect(await kept.source.text()).to.equal('bytes of cat');
    expect(await kept.thumbnail.text()).to.equal('thumbnail of cat');
    expect(later.get(text.id).source).to.deep.equal(text.source);
  });

  it('keeps the last of many quick edits, and writes few of them', async () => {
    let writes = 0;
    class CountingRepository extends IndexedDbRepository {
      save = (...given) => (writes++, super.save(...given));
    }
    const library = await openLibrary({ repository: new CountingRepository(database) });
    const cat = pictureNamed('cat');
    library.add(cat);
    for (let step = 1; step <= 100; step++) {
      library.update(cat.id, zoomed(cat, 1 + step / 100));
      await Promise.resolve();
    }
    await library.save();
    expect((await reopen()).get(cat.id).settings.zoom).to.equal(2);
    expect(writes).to.be.at.most(2);
  });

  it('deletes a picture whole, and can bring it back whole', async () => {
    const library = await reopen();
    const cat = pictureNamed('cat');
    const { id } = cat;
    library.add(cat);
    await library.save();
    const stored = library.get(id);
    library.remove(id);
    await library.save();
    expect(await keys(rawStore())).to.deep.equal([]);

    library.add(stored);
    await library.save();
    expect(await (await reopen()).get(id).source.text()).to.equal('bytes of cat');
  });

  it('keeps a copy apart from its original', async () => {
    const library = await reopen();
    const cat = pictureNamed('cat');
    const copy = copyOf(cat, 'cat copy');
    library.add(cat);
    library.add(copy);
    await library.save();
    library.remove(cat.id);
    await library.save();
    const later = await reopen();
    expect(namesIn(later)).to.deep.equal(['cat copy']);
    expect(await later.get(copy.id).source.text()).to.equal('bytes of cat');
  });

  it('says when there is something to keep, and not before', async () => {
    let additions = 0;
    const library = await openLibrary({ onAdd: () => additions++ });
    expect(additions).to.equal(0);
    library.add(pictureNamed('cat'));
    await library.save();
    expect(additions).to.equal(1);
  });

  describe('in two tabs', () => {
    let one, two, cat;

    beforeEach(async () => {
      [one, two, cat] = [await reopen(), await reopen(), pictureNamed('cat')];
      one.add(cat);
      await eventually(() => expect(namesIn(two)).to.deep.equal(['cat']));
    });

    it('merges changes made at the same moment', async () => {
      one.rename(cat.id, 'tiger');
      two.update(cat.id, zoomed(cat, 3));
      await Promise.all([one.save(), two.save()]);
      for (const tab of [one, two, await reopen()]) {
        await eventually(() => {
          const { name, settings } = tab.get(cat.id);
          expect([name, settings.zoom]).to.deep.equal(['tiger', 3]);
        });
      }
    });

    it('shows a deletion in the other tab', async () => {
      two.remove(cat.id);
      await eventually(() => expect(namesIn(one)).to.deep.equal([]));
    });

    it('keeps a picture whole that one tab edits just as the other deletes it', async () => {
      await new IndexedDbRepository(database).remove(cat.id);
      two.rename(cat.id, 'tiger');
      await two.save();
      expect(await (await reopen()).get(cat.id).source.text()).to.equal('bytes of cat');
    });
  });

  it('holds on to what does not fit, and saves it once there is room', async () => {
    const library = await openLibrary({ repository: new SmallRepository(database) });
    const [cat, dog] = [pictureNamed('cat'), pictureNamed('dog')];
    library.add(cat);
    library.add(dog);
    library.rename(dog.id, 'wolf');
    await library.save();
    expect(namesIn(library)).to.deep.equal(['cat', 'wolf']);
    expect(library.state.value.unsaved).to.equal(true);
    expect(library.state.value.saveProblem.code).to.equal('library/storage-full');

    library.remove(cat.id);
    await library.save();
    expect(library.state.value).to.include({ unsaved: false, saveProblem: undefined });
    expect(namesIn(await reopen())).to.deep.equal(['wolf']);
  });

  it('works in memory where storage is refused', async () => {
    const refuse = () => Promise.reject(new DOMException('Denied', 'SecurityError'));
    const library = await openLibrary({
      repository: { ids: refuse, save: refuse, remove: refuse },
    });
    expect(library.state.value.readProblem.code).to.equal('library/storage-refused');
    const cat = pictureNamed('cat');
    library.add(cat);
    await library.save();
    expect([namesIn(library), library.state.value.unsaved]).to.deep.equal([['cat'], true]);
    library.remove(cat.id);
    await library.save();
    expect([namesIn(library), library.state.value.unsaved]).to.deep.equal([[], false]);
  });

  describe('stored format', () => {
    it('reads version 1, and writes it back the same', async () => {
      await setMany(
        [
          ['record/cat1', RECORD_1],
          ['file/cat1', new Blob(['GIF89a'])],
          ['thumbnail/cat1', new Blob(['PNG'])],
          ['record/text1', TEXT_RECORD_1],
        ],
        rawStore(),
      );
      const library = await reopen();
      expect(library.get('cat1').settings).to.deep.equal({
        ...DEFAULT_SETTINGS,
        ...RECORD_1.settings,
      });
      expect(await library.get('cat1').source.text()).to.equal('GIF89a');
      expect(await library.get('cat1').thumbnail.text()).to.equal('PNG');
      expect(library.get('text1').source).to.deep.equal(TEXT_RECORD_1.text);
      library.rename('cat1', 'Tiger');
      await library.save();
      expect(await get('record/cat1', rawStore())).to.deep.equal({ ...RECORD_1, name: 'Tiger' });
    });

    it('gives a record the lowest version that holds its picture', async () => {
      const library = await reopen();
      const cat = pictureNamed('cat');
      library.add(cat);
      const versionWith = async (change) => {
        library.update(cat.id, { settings: { ...DEFAULT_SETTINGS, ...change } });
        await library.save();
        expect((await reopen()).get(cat.id).settings).to.include(change);
        return (await get(`record/${cat.id}`, rawStore())).version;
      };
      for (const change of [
        { mirror: true },
        { fit: 'content' },
        { style: 'flat', keepHues: false },
        { exposure: 1 },
      ]) {
        expect(await versionWith(change)).to.equal(2);
      }
      expect(await versionWith({ style: 'flat' })).to.equal(3);
      expect(await versionWith({ zoom: 2 })).to.equal(1);
    });

    it('shows the rest beside a newer record, and never writes over that', async () => {
      const newer = { ...TEXT_RECORD_1, id: 'new', name: 'Later', version: 4 };
      await setMany(
        [
          ['record/new', newer],
          ['record/text1', TEXT_RECORD_1],
        ],
        rawStore(),
      );
      const library = await reopen();
      expect(namesIn(library)).to.deep.equal([TEXT_RECORD_1.name]);
      expect(library.state.value.readProblem).to.deep.include({
        code: 'library/newer-picture',
        facts: { name: 'Later' },
      });
      library.add({ ...newText('Hello'), id: 'new' });
      await library.save();
      expect(await get('record/new', rawStore())).to.deep.equal(newer);
    });
  });
});

describe('search', () => {
  it('finds every word in names and typed text, whatever the case and accents', () => {
    const pictures = [
      ...['Café sign', 'Red cat', '猫'].map(pictureNamed),
      { ...newText('Hello'), name: 'Door' },
    ];
    const found = (query) => search(pictures, query).map(({ name }) => name);
    expect(found('CAFE')).to.deep.equal(['Café sign']);
    expect(found(' cat red')).to.deep.equal(['Red cat']);
    expect(found('猫')).to.deep.equal(['猫']);
    expect(found('hello')).to.deep.equal(['Door']);
    expect(found('.*')).to.deep.equal([]);
    expect(found('')).to.have.length(4);
  });
});
