import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { exportArchive } from '../../src/library/storage/archive.ts';
import { resetToPlain } from '../../src/library/editing/reset-to-plain.ts';
import { expect, expectProblem } from '../support/expect.js';
import { add as addTo, namesIn, openLibrary, pictureNamed, pngFile, testFile } from './pictures.js';
import { MANIFEST_1, RECORD_1, TEXT_RECORD_1 } from './version-1.js';

function zipOf(manifest, folder = '') {
  const files = {
    [`${folder}library.json`]: strToU8(
      typeof manifest === 'string' ? manifest : JSON.stringify(manifest),
    ),
    [`${folder}originals/1.gif`]: strToU8('GIF89a'),
    [`${folder}thumbnails/1.png`]: strToU8('PNG'),
  };
  return new File([zipSync(files)], 'library.zip');
}

async function meanColourOf(thumbnail) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(await createImageBitmap(thumbnail), 0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

describe('addFiles', () => {
  let library;
  const add = (files, job) => addTo(library, files, job);

  beforeEach(async () => (library = await openLibrary()));

  it('goes on past a bad file, and names it', async () => {
    const files = [
      await pngFile('red.v2.png', 'red'),
      new File(['words'], 'notes.png'),
      await pngFile('blue', 'blue'),
    ];
    const { added, failures } = await add(files);
    expect(namesIn(library)).to.deep.equal(['blue', 'red.v2']);
    expect(failures.map(({ name }) => name)).to.deep.equal(['notes.png']);

    expect(await meanColourOf(added[0].thumbnail)).to.deep.equal([255, 0, 0, 255]);
  });

  it('has its choices taken back at once, and then in the thumbnails', async () => {
    const { added } = await add([await testFile('fixtures/everyday/dark-photo.jpg')]);
    const now = () => library.get(added[0].id);
    const [, , exposed] = await meanColourOf(now().thumbnail);
    const redrawing = resetToPlain(library, added, { id: 'rd56c' });
    expect(now().settings.exposure).to.equal(0);
    await redrawing;
    expect((await meanColourOf(now().thumbnail))[2]).to.be.below(exposed / 2);
  });

  it('keeps what it had added when it is cancelled', async () => {
    const controller = new AbortController();
    library.state.subscribe(() => controller.abort());
    const files = [await pngFile('red.png', 'red'), await pngFile('blue.png', 'blue')];
    const error = await expect(add(files, { signal: controller.signal })).to.be.rejected;
    expect(error.name).to.equal('AbortError');
    expect(namesIn(library)).to.deep.equal(['red']);
  });

  describe('with an exported library', () => {
    it('reads version 1, and exports it the same', async () => {
      const { added } = await add([zipOf(MANIFEST_1)]);
      expect(library.get('cat1').settings).to.include(RECORD_1.settings);
      expect(library.get('text1').source).to.deep.equal(TEXT_RECORD_1.text);

      const files = unzipSync(new Uint8Array(await (await exportArchive(added)).arrayBuffer()));
      expect(JSON.parse(strFromU8(files['library.json']))).to.deep.equal(MANIFEST_1);
      expect(strFromU8(files['originals/1.gif'])).to.equal('GIF89a');
      expect(strFromU8(files['thumbnails/1.png'])).to.equal('PNG');
    });

    it('reads one that was unpacked and zipped again in a folder', async () => {
      await add([zipOf(MANIFEST_1, 'My library/')]);
      expect(await library.get('cat1').source.text()).to.equal('GIF89a');
    });

    for (const variant of ['ansi', 'trailing-comma', 'utf16']) {
      it(`reads one whose list was saved by an editor: ${variant}`, async () => {
        const zip = await testFile(`library/fixtures/library-${variant}.zip`);
        const { archives } = await add([zip]);
        expect(namesIn(library)).to.deep.equal(['Grüße', 'moving', 'still']);
        expect(archives[0]).to.deep.include({
          guessedEncoding: variant === 'ansi',
          unusableSettings: [],
        });
      });
    }

    it('skips what it holds already, and never replaces an edit', async () => {
      await add([zipOf(MANIFEST_1)]);
      library.update('cat1', { settings: { ...library.get('cat1').settings, zoom: 4 } });
      const { known } = await add([zipOf(MANIFEST_1)]);
      expect(known).to.equal(1);
      expect(namesIn(library)).to.deep.equal(['Cat', 'Cat copy', 'Greeting']);
      expect(library.get('cat1').settings.zoom).to.equal(4);
    });

    it('takes the sound pictures of a damaged one, with their settings in range', async () => {
      const wild = { ...TEXT_RECORD_1, settings: { zoom: 1e9, style: 'none' } };
      const pictures = [null, { ...RECORD_1, file: '../gone.gif' }, wild];
      const { failures, archives } = await add([zipOf({ ...MANIFEST_1, pictures })]);
      expect(archives[0].unusableSettings).to.have.members(['zoom', 'style']);
      expect(failures.map(({ name }) => name)).to.deep.equal(['', 'Cat']);
      expect(library.get('text1').settings).to.include({ zoom: 8, style: 'photo' });
    });

    it('refuses a newer one, and other zips, by name', async () => {
      const other = new File([zipSync({ 'a.txt': strToU8('a') })], 'other.zip');
      const { failures } = await add([
        zipOf({ ...MANIFEST_1, version: 2 }),
        zipOf('{\noops'),
        other,
      ]);
      expect(failures.map(({ error }) => error.code)).to.deep.equal([
        'library/newer-export',
        'library/bad-manifest',
        'library/not-an-export',
      ]);
      expect(failures[1].error.facts.line).to.equal(2);
      expect(namesIn(library)).to.deep.equal([]);
    });

    it('refuses at once to export what it could not import', async () => {
      const video = Object.defineProperty(new Blob([]), 'size', { value: 1.5e9 });
      const pictures = [{ ...pictureNamed('film'), source: video }];
      await expectProblem(exportArchive(pictures), 'library/too-large-to-export');
    });
  });
});
