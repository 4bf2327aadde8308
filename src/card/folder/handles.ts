import { CardError } from '../card-error.ts';
import { foldCase, splitPath } from '../path.ts';

export type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;

/** Long enough that a run of new files lists its folder rarely, short enough to miss nothing. */
const NAMES_LIFETIME_MS = 2000;

/** Finds the handle for a path as FAT would, also where the folder tells letter cases apart. */
export class Handles {
  private readonly listed = new Map<string, { names: Map<string, string>; until: number }>();

  constructor(private readonly root: FileSystemDirectoryHandle) {}

  async find(path: string): Promise<Handle | undefined> {
    let handle: Handle | undefined = this.root;
    let folderPath = '';
    for (const name of splitPath(path)) {
      if (handle?.kind !== 'directory') return undefined;
      handle = await this.child(handle, folderPath, name);
      folderPath += `/${name}`;
    }
    return handle;
  }

  async at(path: string): Promise<Handle> {
    const handle = await this.find(path);
    if (!handle) throw new CardError('not-found', path);
    return handle;
  }

  async fileAt(path: string): Promise<FileSystemFileHandle> {
    const handle = await this.at(path);
    if (handle.kind !== 'file') throw new CardError('not-a-file', path);
    return handle;
  }

  async folderAt(path: string): Promise<FileSystemDirectoryHandle> {
    const handle = await this.at(path);
    if (handle.kind !== 'directory') throw new CardError('not-a-folder', path);
    return handle;
  }

  /** Call it for each new file or folder. */
  noteCreated(path: string): void {
    const slash = path.lastIndexOf('/');
    const name = path.slice(slash + 1);
    this.listed.get(foldCase(path.slice(0, slash)))?.names.set(foldCase(name), name);
  }

  private async child(folder: FileSystemDirectoryHandle, folderPath: string, name: string) {
    const exact = await exactChild(folder, name);
    if (exact) return exact;
    const spelling = (await this.namesIn(folder, foldCase(folderPath))).get(foldCase(name));
    return spelling === undefined ? undefined : exactChild(folder, spelling);
  }

  private async namesIn(folder: FileSystemDirectoryHandle, key: string) {
    const known = this.listed.get(key);
    if (known && performance.now() < known.until) return known.names;
    const names = new Map<string, string>();
    for await (const name of folder.keys()) names.set(foldCase(name), name);
    this.listed.set(key, { names, until: performance.now() + NAMES_LIFETIME_MS });
    return names;
  }
}

export async function childrenOf(folder: FileSystemDirectoryHandle): Promise<Handle[]> {
  const children: Handle[] = [];
  for await (const child of folder.values()) children.push(child);
  return children;
}

function hasName(error: unknown, name: string): boolean {
  return error instanceof Error && error.name === name;
}

/** Each request is a round trip to the browser, so the likelier kind is asked for first. */
async function exactChild(folder: FileSystemDirectoryHandle, name: string) {
  const ask = (asFile: boolean): Promise<Handle> =>
    asFile ? folder.getFileHandle(name) : folder.getDirectoryHandle(name);
  const isLikelyFile = name.includes('.');
  try {
    return await ask(isLikelyFile);
  } catch (error) {
    if (hasName(error, 'TypeMismatchError')) return ask(!isLikelyFile);
    if (hasName(error, 'NotFoundError')) return undefined;
    throw error;
  }
}
