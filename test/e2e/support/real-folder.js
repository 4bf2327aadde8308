// A folder on the disk as the card in a reader. Unlike in the origin's private file system,
// Chromium hides some names there, and refuses to create them.

import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { appOrigin, button, openApp } from './app.js';

let workFolder;

function newFolder() {
  if (!workFolder) {
    workFolder = fs.mkdtempSync(join(tmpdir(), 'rd-real-folder-'));
    process.once('exit', () => fs.rmSync(workFolder, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(join(workFolder, 'part-'));
}

/** A card's files as the computer sees them, hidden names included. */
export class RealFolder {
  constructor(files = {}, path = join(newFolder(), 'CARD')) {
    this.path = path;
    this.add(files);
  }

  /** `{ '/a/b.txt': text or bytes, '/empty/': '' }` */
  add(files) {
    fs.mkdirSync(this.path, { recursive: true });
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(join(this.path, dirname(`${path}.`)), { recursive: true });
      if (!path.endsWith('/')) fs.writeFileSync(join(this.path, path), content);
    }
    return this;
  }

  /** Every file, as `{ path: Buffer }`. */
  files() {
    const paths = fs
      .readdirSync(this.path, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    return Object.fromEntries(
      paths.map((path) => [`/${relative(this.path, path)}`, fs.readFileSync(path)]),
    );
  }

  /** Pulls the card, and puts one with `files` in its place, if given. Returns the pulled one. */
  swap(files) {
    const next = files && new RealFolder(files);
    const pulled = join(newFolder(), 'CARD');
    fs.renameSync(this.path, pulled);
    if (next) fs.renameSync(next.path, this.path);
    return new RealFolder({}, pulled);
  }
}

/** A new browser profile in which pages of `origin` may write to folders without asking. */
export function profileForFolders(origin) {
  const profile = newFolder();
  const exceptions = { file_system_write_guard: { [`${origin},*`]: { setting: 1 } } };
  fs.mkdirSync(join(profile, 'Default'));
  fs.writeFileSync(
    join(profile, 'Default/Preferences'),
    // Safe Browsing would hold up each written file while it tries to reach its server.
    JSON.stringify({
      profile: { content_settings: { exceptions } },
      safebrowsing: { enabled: false },
    }),
  );
  return profile;
}

/** Makes `showDirectoryPicker` give `folder`. A drop is the only way to such a handle in a test. */
export async function offerRealFolder(page, folder) {
  const dropped = await page.evaluateHandle(() => {
    const dropped = Promise.withResolvers();
    const listening = new AbortController();
    const intercept = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type !== 'drop') return;
      listening.abort();
      dropped.resolve(event.dataTransfer.items[0].getAsFileSystemHandle());
    };
    for (const type of ['dragenter', 'dragover', 'drop']) {
      window.addEventListener(type, intercept, { capture: true, signal: listening.signal });
    }
    window.showDirectoryPicker = () => dropped.promise;
    return dropped;
  });
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder.path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 5, y: 5, data });
  }
  await dropped.evaluate(async ({ promise }) => void (await promise));
  await devTools.detach();
}

/** As `openApp`, in a browser of its own that can take real folders. */
export async function openAppForFolders(options = {}) {
  return openApp({ ...options, launch: { profile: profileForFolders(await appOrigin()) } });
}

/** Opens a new folder with `files` as the card, in a page from `openAppForFolders`. */
export async function openRealFolder(page, files) {
  const folder = new RealFolder(files);
  await page.evaluate(watchFolderUse);
  await offerRealFolder(page, folder);
  await button(page, 'Open SD card').click();
  await button(page, 'Disconnect').waitFor();
  return folder;
}

/**
 * Waits as an owner does before pulling the card from `openRealFolder`. Screens read on after a
 * save, and would otherwise find the swap before the test's next press does.
 */
export async function untilCardIsIdle(page) {
  await page.waitForFunction(
    () => window.folderUse.pending === 0 && performance.now() - window.folderUse.lastAt > 500,
    undefined,
    { polling: 50 },
  );
}

function watchFolderUse() {
  if (window.folderUse) return;
  const use = (window.folderUse = { pending: 0, lastAt: 0 });
  for (const [{ prototype }, method] of [
    [FileSystemDirectoryHandle, 'getDirectoryHandle'],
    [FileSystemDirectoryHandle, 'getFileHandle'],
    [FileSystemFileHandle, 'getFile'],
    [Blob, 'arrayBuffer'],
  ]) {
    const original = prototype[method];
    prototype[method] = function (...parameters) {
      use.pending++;
      return original.apply(this, parameters).finally(() => {
        use.pending--;
        use.lastAt = performance.now();
      });
    };
  }
}
