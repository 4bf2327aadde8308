import { CardError } from './card-error.ts';

// eslint-disable-next-line no-control-regex -- FAT forbids control characters.
export const FORBIDDEN_IN_NAME = /[\u0000-\u001f\u007f"*/:<>?\\|]/;
export const MAX_NAME_LENGTH = 255;

/** The names along a path. Refuses one that FAT cannot hold or that could leave the card. */
export function splitPath(path: string): string[] {
  if (path === '/') return [];
  const [beforeRoot, ...names] = path.split('/');
  if (beforeRoot !== '' || names.length === 0 || !names.every(isFatName)) {
    throw new CardError('bad-path', path);
  }
  return names;
}

function isFatName(name: string): boolean {
  // FAT drops a final dot or space, so such a name would stand for another.
  return /[^. ]$/.test(name) && name.length <= MAX_NAME_LENGTH && !FORBIDDEN_IN_NAME.test(name);
}

export function joinPath(folder: string, name: string): string {
  return folder === '/' ? `/${name}` : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Equal for names and paths that FAT takes to be the same. */
export function foldCase(path: string): string {
  if (isAscii(path)) return path.toUpperCase();
  // Letter by letter, because FAT turns neither ß into SS nor the Turkish ı into I.
  return path.replace(/./gsu, (letter) => {
    const upper = letter.toUpperCase();
    return upper.length === letter.length && isAscii(upper) === isAscii(letter) ? upper : letter;
  });
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

export function samePath(a: string, b: string): boolean {
  return foldCase(a) === foldCase(b);
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '/' || foldCase(`${path}/`).startsWith(foldCase(`${folder}/`));
}
