import { createStore, get, keys } from 'idb-keyval';
import { DEFAULT_SETTINGS } from '../../src/convert/settings.ts';
import { exportArchive } from '../../src/library/storage/archive.ts';
import { toRecord } from '../../src/library/storage/record.ts';
import { exportFile } from '../../src/library/output/export-file.ts';
import { newPicture, newText } from '../../src/library/library-picture.ts';
import { SlideshowConverter } from '../../src/library/slideshow/slideshow-converter.ts';
import { newSlideshow, withoutSlide } from '../../src/library/slideshow/slideshow.ts';
import { encodeRdc } from '../../src/rdc/codec.ts';
import { plainGif } from '../convert/support/gif.js';
import { expect, expectProblem, expectSameBytes } from '../support/expect.js';
import { add, newDatabase, openLibrary, pictureNamed, pngFile } from './pictures.js';

const RD56C = { id: 'rd56c' };
const [RED, GREEN, BLUE] = ['7,0,0', '0,7,0', '0,0,7'];

const still = async (colour) => newPicture(colour, await pngFile(`${colour}.png`, colour));
const colourAt = (frame, x, y) =>
  frame
    .subarray(3 * (110 * y + x))
    .slice(0, 3)
    .join();
const coloursOf = ({ picture }) => picture.frames.map((frame) => colourAt(frame, 55, 55));
const times = (count, ...colours) => Array(count).fill(colours).flat();

function slideshowOf(pictures, transition = 'cut', seconds = []) {
  const { slides } = newSlideshow('Show', pictures).source;
  return { transition, slides: slides.map((slide, at) => ({ ...slide, seconds: seconds[at] })) };
}

describe('converting a slideshow', () => {
  let red, blue, blinking, converter;
  const convert = (slideshow, display = RD56C) => converter.convert(slideshow, display);

  before(async () => {
    [red, blue] = [await still('red'), await still('blue')];
    blinking = newPicture(
      'blinking',
      new Blob([
        plainGif([
          [2, 100],
          [3, 300],
        ]),
      ]),
    );
  });
  beforeEach(() => (converter = new SlideshowConverter()));

  it('holds a still for 3 s, and plays an animation whole for at least as long', async () => {
    const expected = [...times(30, RED), ...times(8, GREEN, BLUE, BLUE, BLUE)];
    expect(coloursOf(await convert(slideshowOf([red, blinking])))).to.deep.equal(expected);
  });

  it('cuts an animation short or loops it, to last for its time', async () => {
    const { slides } = slideshowOf([blinking]);
    const lasting = (seconds) =>
      convert({ transition: 'cut', slides: [{ ...slides[0], seconds }] });
    expect(coloursOf(await lasting(0.2))).to.deep.equal([GREEN, BLUE]);
    expect(coloursOf(await lasting(0.5))).to.deep.equal([GREEN, BLUE, BLUE, BLUE, GREEN]);
  });

  it('fades within each slide’s time, and from the last back to the first', async () => {
    const { picture } = await convert(slideshowOf([red, blue], 'fade', [1, 0.4]));
    const redLight = (frame) =>
      frame.reduce((sum, level, at) => sum + (at % 3 ? 0 : level), 0) / (7 * 110 * 110);
    const percentages = picture.frames.map((frame) => Math.round(100 * redLight(frame)));
    expect(percentages).to.deep.equal([...times(6, 100), 80, 60, 40, 20, 0, 0, 33, 67]);
  });

  it('converts no slide again for a new order, but does for a new edit', async () => {
    const { slides } = slideshowOf([red, blue], 'cut', [0.1, 0.1]);
    const framesOf = async (...slides) =>
      (await convert({ transition: 'cut', slides })).picture.frames;
    const before = await framesOf(...slides);
    const dark = { ...slides[0], settings: { ...slides[0].settings, redGain: 0 } };
    const after = await framesOf(slides[1], dark);
    expect(after[0]).to.equal(before[1]);
    expect(colourAt(after[1], 55, 55)).to.equal('0,0,0');
  });

  it('puts a small .rdc where the display would', async () => {
    const icon = encodeRdc({ width: 30, height: 30, frames: [new Uint8Array(2700).fill(7)] });
    const { picture } = await convert(slideshowOf([newPicture('icon', new Blob([icon])), red]));
    const [first] = picture.frames;
    expect([colourAt(first, 29, 80), colourAt(first, 30, 79)]).to.deep.equal(['7,7,7', '0,0,0']);
  });

  it('gives a display of stills the first slide', async () => {
    const { picture } = await convert(slideshowOf([red, blue], 'fade'), { id: 'cylinder' });
    expect(picture.frames).to.have.length(1);
  });

  it('refuses what is past its limits, and names a slide that fails', async () => {
    const hundred = newSlideshow('Full', times(100, red));
    await expectProblem(() => newSlideshow('', [hundred, red]), 'library/too-many-slides');
    const long = slideshowOf([red, blue], 'cut', [600, 0.1]);
    await expectProblem(convert(long), 'library/slideshow-too-long');
    const broken = slideshowOf([red, pictureNamed('broken')]);
    await expectProblem(convert(broken), 'library/slide-failed', { name: 'broken' });
  });
});

describe('a slideshow in the library', () => {
  it('is as new a record as its newest slide', () => {
    const flat = { ...pictureNamed('cat'), settings: { ...DEFAULT_SETTINGS, style: 'flat' } };
    expect(toRecord(newSlideshow('Pets', [pictureNamed('dog'), flat])).version).to.equal(3);
  });

  it('outlasts its sources, is marked as newer than version 1, and leaves nothing behind', async () => {
    const database = newDatabase();
    const rawStore = createStore(database, 'pictures');
    const library = await openLibrary({ database });
    const [cat, dog] = ['cat', 'dog'].map(pictureNamed);
    const { id, source } = newSlideshow('Pets', [cat, dog, newText('Hi')]);
    for (const picture of [cat, dog, { ...newSlideshow('Pets', [cat]), id, source }])
      library.add(picture);
    await library.save();
    library.remove(cat.id);
    library.remove(dog.id);
    library.update(id, { source: withoutSlide(source, source.slides[1].id) });
    await library.save();

    const { slides } = (await openLibrary({ database })).get(id).source;
    expect(await slides[0].source.text()).to.equal('bytes of cat');
    expect(await slides[0].thumbnail.text()).to.equal('thumbnail of cat');
    expect(slides[1].source.text).to.equal('Hi');
    expect((await get(`record/${id}`, rawStore)).version).to.equal(2);
    expect(await keys(rawStore)).to.have.length(3);
    library.remove(id);
    await library.save();
    expect(await keys(rawStore)).to.deep.equal([]);
  });

  it('gives the same file after export and import', async () => {
    const red = await still('red');
    const dim = { ...red, settings: { ...red.settings, redGain: 0.5 } };
    const source = slideshowOf([dim, newText('Hi')], 'fade', [0.5, 0.3]);
    const slideshow = { ...newSlideshow('Show', [red]), source };
    const zip = new File([await exportArchive([slideshow])], 'library.zip');
    const library = await openLibrary();
    const [imported] = (await add(library, [zip])).added;
    const fileOf = (picture) => exportFile({ ...picture, display: RD56C });
    expectSameBytes(await fileOf(imported), await fileOf(slideshow));
    expect((await add(library, [zip])).known).to.equal(1);
  });
});
