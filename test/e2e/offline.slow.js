import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveFolder } from '../../bin/static-server.js';
import { expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  DIST,
  downloaded,
  field,
  goTo,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import { holdFolderWrites, openFolder } from './support/folder.js';
import { addGif } from './support/sample-gif.js';

describe('after one visit', () => {
  let site;
  let server;
  let app;
  let page;

  beforeEach(async () => {
    site = mkdtempSync(join(tmpdir(), 'rd-offline-'));
    cpSync(DIST, join(site, 'studio'), { recursive: true });
    server = await serveFolder(site, 0);
    const url = `http://127.0.0.1:${server.address().port}/studio/`;
    app = await openApp({ url, serviceWorkers: 'allow' });
    page = app.page;
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  });

  afterEach(async () => {
    server.close().closeAllConnections();
    rmSync(site, { recursive: true });
    await closeApps();
  });

  async function goOffline() {
    server.close().closeAllConnections();
    await app.context.setOffline(true);
  }

  /** Puts a new version on the server, marked in its page, and lets the browser find it. */
  async function publishUpdate() {
    const rewrite = (name, change) => {
      const path = join(site, 'studio', name);
      writeFileSync(path, change(readFileSync(path, 'utf8')));
    };
    rewrite('index.html', (html) => html.replace('<body', '<body data-version="next"'));
    rewrite('service-worker.js', (script) => script.replaceAll('"revision":"', '"revision":"next'));
    await page.evaluate(async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      while (!registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
    });
  }

  const version = () => page.locator('body').getAttribute('data-version');

  it('reloads every route offline, then converts and sends a GIF from it', async () => {
    await goOffline();
    const landmarks = {
      display: 'Save Wi-Fi',
      images: 'Add images',
      files: 'Back up',
      recovery: 'Check card',
    };
    for (const [route, control] of Object.entries(landmarks)) {
      await page.goto(`${app.url}#/${route}`);
      await page.reload();
      await connectDemo(page);
      await button(page, control).first().waitFor();
      await goTo(page, 'Images');
      await addGif(page, `${route}.gif`);
      await button(page, 'Send to display').click();
      await seeStatus(page, new RegExp(`Sent.*${route}`));
    }
  });

  it('speaks German, and hands out RdLink, offline', async () => {
    await goOffline();
    await field(page, 'Language').selectOption('Deutsch');
    await field(page, 'Sprache').selectOption('English');
    await openFolder(page, { '/variables/': '', '/images/': '' });
    await button(page, 'Get RdLink').click();
    const zip = await downloaded(page, () => button(page, 'Download RdLink.zip').click());
    expect(Buffer.from(zip.bytes).includes('RdLink/src/RdLink.h')).to.equal(true);
  });

  it('holds every built file, those loaded on demand too', async () => {
    await goOffline();
    const files = readdirSync(DIST, { recursive: true }).filter(
      (name) => name.includes('.') && name !== 'service-worker.js',
    );
    expect(files.some((name) => name.endsWith('.wasm'))).to.equal(true);
    const missing = await page.evaluate(async (files) => {
      const replies = await Promise.allSettled(files.map((name) => fetch(name)));
      return files.filter((_, i) => !replies[i].value?.ok);
    }, files);
    expect(missing).to.deep.equal([]);
  });

  it('offers an update, never forces it, and keeps the library', async () => {
    await goTo(page, 'Images');
    await addGif(page, 'keepsake.gif');
    const before = await downloaded(page, () => button(page, 'Download .rdc').click());
    await publishUpdate();
    await button(page, 'Update now').waitFor();
    await expectAccessible(page);
    await page.reload();
    await button(page, 'Update now').waitFor();
    expect(await version()).to.equal(null);

    await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
    expect(await version()).to.equal('next');
    await page
      .getByRole('button', { name: /keepsake/ })
      .first()
      .click();
    expect(await downloaded(page, () => button(page, 'Download .rdc').click())).to.deep.equal(
      before,
    );
  });

  it('holds an update back over unsaved edits, a transfer and another tab', async () => {
    const offer = button(page, 'Update now');
    await openFolder(page, { '/variables/': '', '/images/': '' });
    await publishUpdate();
    await offer.waitFor();

    await field(page, 'City').fill('Bonn');
    await offer.waitFor({ state: 'detached' });
    await button(page, 'Save weather').click();
    await offer.waitFor();

    await goTo(page, 'Files');
    const release = await holdFolderWrites(page);
    await field(page, 'Upload files').setInputFiles({
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    });
    await page.getByRole('region', { name: 'Transfers' }).waitFor();
    expect(await offer.count()).to.equal(0);
    await release();

    const otherTab = await app.context.newPage();
    await otherTab.goto(app.url);
    await page.bringToFront();
    await offer.click();
    await seeAlert(page, 'open in another tab');
    expect(await version()).to.equal(null);
  });
});
