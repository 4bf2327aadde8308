import { availableParallelism } from 'node:os';
import { png, raster } from '../convert/support/files.js';
import { add, openStudio, quarters, unfold, untilSaved, upload } from '../e2e/images/studio.js';
import { button, closeApps, downloaded, field, seeStatus } from '../e2e/support/app.js';
import { expect } from '../support/expect.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Stores copies of the library's only picture, until there are `count`. */
async function fillLibrary(count) {
  const done = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open('rd-studio-library'));
  const transaction = database.transaction('pictures', 'readwrite');
  const store = transaction.objectStore('pictures');
  const [file, record, thumbnail] = await done(store.getAll());
  for (let id = 1; id < count; id++) {
    store.put({ ...record, id: `${id}`, name: `Copy ${id}` }, `record/${id}`);
    store.put(file, `file/${id}`);
    store.put(thumbnail, `thumbnail/${id}`);
  }
  await new Promise((resolve) => (transaction.oncomplete = resolve));
}

/** Moves a slider, and waits each time until the page has drawn the change. */
async function stepSlider(slider, steps) {
  for (let step = 0; step < steps; step++) {
    slider.valueAsNumber = slider.valueAsNumber === 0.1 ? 0.2 : 0.1;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

/** Gives a function that measures a step: by the clock, and as work of the page's main thread. */
async function editorWithLibraryOf(count) {
  const { page, context } = await openStudio();
  await add(page, quarters('first.png'));
  await seeStatus(page, '1 frame');
  await untilSaved(page);
  await page.evaluate(fillLibrary, count);
  await page.reload();
  await field(page, 'Select all').check();
  await page.locator('rd-library-tile').last().getByRole('button').click();
  await seeStatus(page, '1 frame');
  await unfold(page, 'Colour');
  const slider = await field(page, 'Brightness').elementHandle();
  await slider.scrollIntoViewIfNeeded();
  const devTools = await context.newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return [performance.now(), 1000 * metrics.find(({ name }) => name === 'TaskDuration').value];
  };
  return async (steps = 20) => {
    const before = await read();
    await slider.evaluate(stepSlider, steps);
    const [clock, work] = (await read()).map((value, at) => (value - before[at]) / steps);
    return { clock, work };
  };
}

/** Smooth, so that each is dithered and refined as a photo is. */
const photo = (number) =>
  upload(
    `photo ${String.fromCharCode(97 + number)}.png`,
    png(raster(440, 440, (x, y) => [x / 2, y / 2, 128 + 100 * Math.sin((x + y) / (20 + number))])),
  );

/** Gives a function that times converting a batch, on a machine that claims to have `cores`. */
async function batchOn(cores) {
  const init = `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${cores} })`;
  const { page } = await openStudio({ init });
  await add(page, ...Array.from({ length: 16 }, (_, number) => photo(number)));
  await seeStatus(page, '16 selected');
  return async () => {
    const start = performance.now();
    await downloaded(page, () => button(page, 'Download selected').click());
    return performance.now() - start;
  };
}

/** The two take turns, so that both meet the same load. */
async function inTurns(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, measure] of measures.entries()) results[at].push(await measure());
  }
  return results;
}

describe('The library, in the built app', () => {
  afterEach(closeApps);

  it('takes at most 1.5 times as long for a slider step with 1,000 pictures as with 10', async () => {
    const [few, many] = await inTurns(
      7,
      await editorWithLibraryOf(10),
      await editorWithLibraryOf(1000),
    );
    const ratios = ['clock', 'work'].map((kind) => {
      const [small, large] = [few, many].map((rounds) => median(rounds.map((each) => each[kind])));
      console.log(
        `    A step (${kind}): ${small.toFixed(1)} ms with 10, ${large.toFixed(1)} ms with 1,000`,
      );
      return large / small;
    });
    expect(Math.max(...ratios)).to.be.at.most(1.5);
  });

  it('converts a batch at least 1.3 times as fast on two cores as on one', async function () {
    if (availableParallelism() < 2) this.skip();
    const [one, two] = (await inTurns(5, await batchOn(1), await batchOn(2))).map(median);
    console.log(`    16 photos: ${one.toFixed(0)} ms on one core, ${two.toFixed(0)} ms on two`);
    expect(one / two).to.be.at.least(1.3);
  });
});
