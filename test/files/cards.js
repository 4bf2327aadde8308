import { CardError } from '../../src/card/card-error.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { walk, writeWithFolders } from '../../src/card/operations.ts';
import { nameOf } from '../../src/card/path.ts';
import { asIncoming } from '../../src/files/incoming/chosen-files.ts';
import { serialiseProgramme } from '../../src/player/player-file.ts';
import { EMPTY_PROGRAMME } from '../../src/player/programme.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { foreignZip } from '../support/foreign-zip.js';

/** `{ '/a/b.txt': text or bytes, '/empty/': '' }` */
export async function cardWith(files, card = new MemoryCard()) {
  for (const [path, content] of Object.entries(files)) {
    const bytes = typeof content === 'string' ? utf8(content) : content;
    if (path.endsWith('/')) await card.makeFolder(path.slice(0, -1));
    else await writeWithFolders(card, path, bytes);
  }
  return card;
}

const exactText = new TextDecoder('utf-8', { ignoreBOM: true });

/** Every file, as `{ path: text }`. */
export async function textsOn(card) {
  const texts = {};
  for await (const { path, kind } of walk(card, '/')) {
    if (kind === 'file') texts[path] = exactText.decode(await card.read(path));
  }
  return texts;
}

/** `card`, with one file damaged for as long as it is there. */
export function unableToRead(damaged, card) {
  async function read(path, options) {
    const bytes = await card.read(path, options);
    if (path === damaged) throw new CardError('io', path);
    return bytes;
  }
  return { ...forwardCard(card), read };
}

export function entriesAt(card, ...paths) {
  return Promise.all(
    paths.map(async (path) => ({ ...(await card.stat(path)), name: nameOf(path), path })),
  );
}

/** `{ 'a/b.txt': text or bytes }`, as another program would zip it. */
export function zipOf(files) {
  const entries = Object.entries(files).map(([name, content]) => ({ name, content }));
  return new Blob([foreignZip(entries)]);
}

/** Files as the owner would pick them: `{ 'a/b.txt': text or bytes }`. */
export function uploadsOf(files, folder = '/') {
  const chosen = Object.entries(files).map(([path, content]) => ({
    path,
    file: new File([content], 'any'),
  }));
  return asIncoming(chosen, folder);
}

/** Gives this answer to every question about a clash. */
export const answering = (choice) => async () => ({ choice, forRest: true });

export const neverAsked = () => Promise.reject(new Error('There is nothing to ask.'));

/** `[path, code]` of each thing that was left out or renamed. */
export const reasonsOf = (remarks) => remarks.map(({ path, reason }) => [path, reason.code]);

/** The text of a player's file whose playlist is these pictures. */
export function playerFileWith(...paths) {
  const playlist = paths.map((path) => ({ screen: { path }, seconds: 5 }));
  return exactText.decode(serialiseProgramme({ ...EMPTY_PROGRAMME, playlist }));
}
