import { PictureEdit } from '../../src/library/editing/picture-edit.ts';
import { exportFile, exportSize } from '../../src/library/output/export-file.ts';
import { newPicture, newText } from '../../src/library/library-picture.ts';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { Store } from '../../src/support/store.ts';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { openLibrary, pngFile } from './pictures.js';

const MIDDLE = (55 * 110 + 55) * 3;
const colourOf = ({ frames }) => [...frames[0].subarray(MIDDLE, MIDDLE + 3)];

describe('PictureEdit', () => {
  let library, display, edit;
  const state = () => edit.live.state.value;
  const reach = (phase) => eventually(() => expect(state().phase).to.equal(phase));
  const exported = (job) => exportFile(edit.recipe, { live: edit.live, ...job });

  function open(picture) {
    library.add(picture);
    edit = new PictureEdit(library, picture, display);
  }

  async function editWhite() {
    const picture = newPicture('white', await pngFile('white.png', 'white'));
    open({ ...picture, settings: { ...picture.settings, style: 'graphic' } });
  }

  beforeEach(async () => {
    library = await openLibrary();
    display = new Store({ id: 'rd56c' });
  });

  afterEach(async () => {
    edit.close();
    await library.save();
  });

  it('shows drafts while a control keeps moving, then finishes on the last value', async () => {
    await editWhite();
    await reach('finished');
    let turn = 0;
    await eventually(() => {
      edit.adjust({ redGain: 0, rotation: ++turn % 90 });
      expect(state().phase).to.equal('converting');
      expect(colourOf(state().shown.conversion.picture)).to.deep.equal([0, 7, 7]);
    });
    edit.adjust({ greenGain: 0 });
    await reach('finished');
    expect(colourOf(state().shown.conversion.picture)).to.deep.equal([0, 0, 7]);
    expect(library.get(edit.picture.id).settings).to.include({ redGain: 0, greenGain: 0 });
  });

  it('exports the settings of the moment it was asked, whatever follows', async () => {
    await editWhite();
    await reach('finished');
    edit.adjust({ redGain: 0 });
    const cyan = exported();
    edit.adjust({ greenGain: 0 });
    const blue = exported();
    edit.close();
    expect(colourOf(decodeRdc(await cyan))).to.deep.equal([0, 7, 7]);
    expect(colourOf(decodeRdc(await blue))).to.deep.equal([0, 0, 7]);
  });

  it('exports every frame, never the draft, and foretells the size', async () => {
    open(newText('Hello'));
    edit.retype({ text: 'Hi', scrolling: true });
    const file = await exported();
    expect(decodeRdc(file).frames.length).to.be.above(2);
    expectSameBytes(file, await exportFile(edit.recipe));
    expect(exportSize(state().shown.conversion.picture, display.value)).to.equal(file.length);
  });

  it('lets an export be cancelled without stopping the editor', async () => {
    await editWhite();
    const controller = new AbortController();
    const exporting = exported({ signal: controller.signal });
    controller.abort();
    expect(await expect(exporting).to.be.rejected).to.have.property('name', 'AbortError');
    await reach('finished');
  });

  it('stays stopped through a rename, and converts again for another display', async () => {
    await editWhite();
    edit.live.stop();
    edit.rename('snow');
    expect(state().phase).to.equal('stopped');
    display.set({ id: 'rd56m' });
    await reach('finished');
    expect(state().shown.recipe.display.id).to.equal('rd56m');
  });

  it('names text after itself until it is renamed, and gives it a thumbnail', async () => {
    open(newText('Hello'));
    edit.retype({ text: 'Open\nlate' });
    expect(edit.picture.name).to.equal('Open late');
    edit.rename('Door');
    edit.retype({ text: 'Closed' });
    expect(edit.picture.name).to.equal('Door');
    await eventually(() => expect(edit.picture.thumbnail?.type).to.equal('image/png'));
  });

  it('undoes and redoes steps in the library and the preview, and keeps a new name', async () => {
    await editWhite();
    for (const redGain of [0.6, 0.3, 0]) edit.adjust({ redGain });
    edit.history.endStep();
    edit.adjust({ greenGain: 0 });
    edit.rename('sea');
    edit.history.undo();
    expect(colourOf(decodeRdc(await exported()))).to.deep.equal([0, 7, 7]);
    edit.history.undo();
    expect(library.get(edit.picture.id).settings).to.include({ redGain: 1, greenGain: 1 });
    expect([edit.history.canUndo, edit.picture.name]).to.deep.equal([false, 'sea']);

    edit.history.redo();
    edit.adjust({ blueGain: 0 });
    expect(edit.history.canRedo).to.equal(false);
    expect(edit.picture.settings).to.include({ redGain: 0, greenGain: 1, blueGain: 0 });
  });

  it('makes no step of a drag that ends where it began, nor of another display', async () => {
    await editWhite();
    for (const zoom of [2, 1]) edit.adjust({ zoom });
    display.set({ id: 'rd56m' });
    expect(edit.history.canUndo).to.equal(false);
  });

  it('undoes typed text together with the name that follows it', () => {
    open(newText('Hello'));
    edit.retype({ text: 'Bye', scrolling: true });
    edit.history.undo();
    expect(edit.picture).to.include({ name: 'Hello', animated: false });
    expect(edit.picture.source.text).to.equal('Hello');
  });

  it('reports a source that no longer opens', async () => {
    open(newPicture('broken', new Blob(['words'])));
    await reach('failed');
    expect(state().error.code).to.equal('convert/not-a-picture');
    await expect(exported()).to.be.rejected;
  });
});
