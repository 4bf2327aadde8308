import { decodeFrame } from '../../../src/rdc/codec.ts';
import { buildHostDisplay } from '../../firmware/host-display.js';
import { eventually, expect } from '../../support/expect.js';
import { colourName } from '../images/studio.js';
import { button, closeApps, field, openApp } from '../support/app.js';
import { HomeNetwork } from '../support/home-network.js';

export const named = (name) => ({
  '/variables/displayName.json': JSON.stringify({ version: 1, name }),
});

/** Gives each test of a suite a new `home.network`, and browsers on it. */
export function useHomeNetwork() {
  const home = {
    open: (options) => openApp({ launch: home.network.launch(), ...options }),
    /** A new browser that has followed the display's link, and is connected. */
    async join(display, options) {
      const app = await home.open({ route: display.link, ...options });
      await connect(app.page);
      return app;
    },
  };
  before(async function () {
    this.timeout(600_000);
    await buildHostDisplay();
  });
  beforeEach(async () => (home.network = await HomeNetwork.create()));
  afterEach(() => closeApps().finally(() => home.network.close()));
  return home;
}

export const seeConnected = (page, name = '') =>
  page
    .getByRole('banner')
    .getByText(new RegExp(`${name}.*RD56c · Wi-Fi`))
    .waitFor();

export async function connect(page, name) {
  await button(page, 'Connect over Wi-Fi').click();
  await seeConnected(page, name);
}

/** Leaves the first screen showing. */
export async function disconnect(page) {
  await field(page, 'Mode').waitFor();
  await button(page, 'Disconnect').click();
}

/** The colours in the four quarters of the disc, in reading order. */
export function quartersOn({ display }) {
  const frame = decodeFrame(display.frame(), { width: 110, height: 110 });
  const colourAt = (x, y) => colourName(frame.subarray(3 * (110 * y + x)).slice(0, 3), 7);
  return [35, 75].flatMap((y) => [35, 75].map((x) => colourAt(x, y))).join(' ');
}

export const seeOnDisc = (device, colours, timeoutMs) =>
  eventually(() => expect(quartersOn(device)).to.equal(colours), timeoutMs);

export async function expectNoWordOfCable(page) {
  const words = /motor|cable|plug/i;
  expect(await page.getByText(words).filter({ visible: true }).allInnerTexts()).to.deep.equal([]);
}

/** What the browser keeps of its displays, with `key` as whether that can be extracted. */
export const storedDisplays = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('rd-studio-pairings'));
    const all = await done(database.transaction('displays').objectStore('displays').getAll());
    database.close();
    return all.map((record) => ({ ...record, key: record.key.extractable }));
  });
