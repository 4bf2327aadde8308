import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seed } from '../../releases/1.2.0/seed.mjs';
import { expect } from '../../support/expect.js';
import { goTo } from '../support/app.js';
import { ADDRESSES } from '../support/home-network.js';
import { RealFolder } from '../support/real-folder.js';
import { connect, named, useHomeNetwork } from './support.js';

const released = (name) => readFileSync(new URL(`../../releases/1.2.0/${name}`, import.meta.url));

describe('What 1.2.0 stored in a browser and in a display’s flash', () => {
  const home = useHomeNetwork();

  function startPaired(chip) {
    const binding = chip === 'pico' ? 'pico' : 'esp32-usbcdc';
    const copy = new RealFolder({ '/flash': released(`flash-${chip}.bin`) });
    const settings = { binding, files: named('Küche'), flashFile: join(copy.path, 'flash') };
    return home.network.startDisplay(ADDRESSES[0], settings);
  }

  for (const [chip, key] of Object.entries(JSON.parse(released('keys.json')))) {
    it(`is still the key of the ${chip}`, async () => {
      expect((await startPaired(chip)).key).to.equal(key);
    });
  }

  it('connects over Wi-Fi, and does not warn about the library again', async () => {
    await startPaired('esp32');
    const { page } = await home.open();
    await page.evaluate(seed, JSON.parse(released('browser-storage.json')));
    await page.reload();
    await connect(page, 'Küche');
    await goTo(page, 'Images');
    await page.getByText('ball', { exact: true }).first().waitFor();
    expect(await page.getByText('may clear the library').count()).to.equal(0);
  });
});
