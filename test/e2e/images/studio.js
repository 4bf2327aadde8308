// Pictures to add, and what the tests of the Images screen do with them.

import { fileURLToPath } from 'node:url';
import { decodeRdc } from '../../../src/rdc/codec.ts';
import { bytesOf, png, raster } from '../../convert/support/files.js';
import { plainGif } from '../../convert/support/gif.js';
import { eventually, expect } from '../../support/expect.js';
import { button, downloaded, field, openApp } from '../support/app.js';

const COLOURS = {
  black: [0, 0, 0],
  red: [255, 0, 0],
  green: [0, 255, 0],
  blue: [0, 0, 255],
  white: [255, 255, 255],
};

export const openStudio = (options) => openApp({ route: '#/images', ...options });

/** As `setInputFiles` takes it. The type is left for the app to find. */
export async function upload(name, content) {
  const buffer = Buffer.from(await bytesOf(new Blob([content])));
  return { name, mimeType: 'application/octet-stream', buffer };
}

export const plain = (name, colour) => upload(name, png(raster(8, 8, () => COLOURS[colour])));

/** Red and green above, blue and white below. */
export function quarters(name = 'quarters.png') {
  const { red, green, blue, white } = COLOURS;
  const colourAt = (x, y) => (y < 32 ? (x < 32 ? red : green) : x < 32 ? blue : white);
  return upload(name, png(raster(64, 64, colourAt)));
}

/** Red, green and blue, for 0.2 s each. */
export const lights = (name = 'lights.gif') =>
  upload(
    name,
    plainGif([
      [1, 200],
      [2, 200],
      [3, 200],
    ]),
  );

export const everyday = (name) =>
  fileURLToPath(new URL(`../../fixtures/everyday/${name}`, import.meta.url));

export const add = async (page, ...files) =>
  field(page, 'Add images').setInputFiles(await Promise.all(files));

export const unfold = (page, group) => page.locator('summary', { hasText: group }).click();

export const downloadRdc = (page) => downloaded(page, () => button(page, 'Download .rdc').click());

/** The name of the pure colour nearest to these channels, which run from 0 to `full`. */
export function colourName(channels, full) {
  const pure = [...channels].map((value) => (value > full / 2 ? 255 : 0)).join();
  return Object.keys(COLOURS).find((name) => COLOURS[name].join() === pure) ?? pure;
}

const colourAt = (frame, x, y) => colourName(frame.subarray(3 * (110 * y + x)).slice(0, 3), 7);

/** The colour of each frame of an RDC file. */
export const coloursOf = (bytes) => decodeRdc(bytes).frames.map((frame) => colourAt(frame, 55, 50));

/** The colours in the four quarters of an RDC file's first frame, in reading order. */
export function quartersOf(bytes) {
  const [frame] = decodeRdc(bytes).frames;
  return [35, 75].flatMap((y) => [35, 75].map((x) => colourAt(frame, x, y))).join(' ');
}

/** The share of an RDC file's first frame that is lit. */
export function litShareOf(bytes) {
  const [frame] = decodeRdc(bytes).frames;
  return frame.filter((level) => level > 0).length / frame.length;
}

/** Drops files, folders or text (`{ mimeType, data }`) as the computer does, from outside the page. */
export async function dropOnPage(page, { files = [], items = [] }) {
  const devTools = await page.context().newCDPSession(page);
  const data = { files, items, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 5, y: 200, data });
  }
  await devTools.detach();
}

export function expectLibrary(page, names) {
  const tiles = page
    .getByRole('region', { name: 'Library' })
    .getByRole('listitem')
    .getByRole('button');
  return eventually(async () => {
    const shown = await tiles.evaluateAll((all) => all.map((tile) => tile.innerText.trim()));
    expect(shown).to.have.members(names);
  });
}

/** Whether the page would ask before closing. */
export const holdsUnsavedWork = (page) =>
  page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));

export const untilSaved = (page) =>
  eventually(async () => expect(await holdsUnsavedWork(page)).to.equal(false));
