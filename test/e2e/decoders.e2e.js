import { readFileSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { serveFolder } from '../../bin/static-server.js';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { meanLevel } from '../convert/support/lit-pixels.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { add, downloadRdc, everyday } from './images/studio.js';
import { DIST, closeApps, field, goTo, openApp } from './support/app.js';

describe('The decoders that load on demand', () => {
  afterEach(closeApps);

  it('read HEIC, TIFF and SVG with HTML in the built app, with no server left', async () => {
    const server = await serveFolder(DIST, 0);
    const url = `http://127.0.0.1:${server.address().port}/`;
    const { page } = await openApp({ url, serviceWorkers: 'allow' });
    await page
      .waitForFunction(() => navigator.serviceWorker.controller)
      .finally(() => {
        server.close();
        server.closeAllConnections();
      });
    await goTo(page, 'Images');

    async function frameOf(name) {
      await add(page, everyday(name));
      await eventually(async () =>
        expect(name).to.include(`${await field(page, 'Name').inputValue()}.`),
      );
      return decodeRdc((await downloadRdc(page)).bytes).frames[0];
    }
    const fromTiff = await frameOf('scene.tif');
    expect(meanLevel(fromTiff)).to.be.above(2);
    expect(meanLevel(await frameOf('iphone.heic'))).to.be.closeTo(meanLevel(fromTiff), 0.05);
    expect(meanLevel(await frameOf('svg-figma-conic.svg'))).to.be.above(2);
  });

  it('ship with their licences, and libheif in its published files, so that others drop in', () => {
    const licences = readFileSync(join(DIST, 'third-party-licences.txt'), 'utf8');
    const inWorkers = ['libheif-js', 'gifuct-js', 'mediabunny'];
    for (const name of [...inWorkers, 'workbox-precaching', 'workbox-core']) {
      expect(licences).to.include(`## ${name} - `);
    }
    expect(licences).to.include('GNU LESSER GENERAL PUBLIC LICENSE');
    expect(licences).to.include('GNU GENERAL PUBLIC LICENSE');
    expect(licences).to.include('https://github.com/strukturag/libheif');
    expect(licences).to.match(/libheif \d+\.\d+\.\d+ and libde265 \d+\.\d+\.\d+/);

    const shipped = readdirSync(join(DIST, 'assets')).filter((name) => name.startsWith('libheif-'));
    expect(shipped.map(extname)).to.have.members(['.js', '.wasm']);
    for (const name of shipped) {
      expectSameBytes(
        readFileSync(join(DIST, 'assets', name)),
        readFileSync(`node_modules/libheif-js/libheif-wasm/libheif${extname(name)}`),
      );
    }
  });
});
