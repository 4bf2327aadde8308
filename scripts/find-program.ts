import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// Tools such as mkfs.vfat live in sbin, which is not on an ordinary user's PATH.
const FOLDERS = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/sbin'];

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROME_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findProgram(name: string): string | undefined {
  return FOLDERS.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function findChrome(): string | undefined {
  return [process.env.CHROME_PATH, ...CHROME_NAMES.map(findProgram), ...CHROME_PATHS].find(
    (path) => path !== undefined && existsSync(path),
  );
}

export function findFirefox(): string | undefined {
  return findProgram('firefox-esr') ?? findProgram('firefox');
}

/** WebKitGTK's own small browser. */
export function findWebKit(): string | undefined {
  return findLibrary('webkit2gtk-4.1/MiniBrowser');
}

/** Debian keeps libraries in a folder that is named after the processor. */
export function findLibrary(name: string): string | undefined {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return folders.map((folder) => join('/usr/lib', folder, name)).find((path) => existsSync(path));
}
