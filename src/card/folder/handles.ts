import { CardError } from '../card-error.ts';
import { Listings } from '../listings.ts';
import { joinPath, nameOf, splitPath } from '../path.ts';

export type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;

/** Long enough that a run of new files lists its folder rarely, short enough to miss nothing. */
const NAMES_LIFETIME_MS = 2000;

/** Finds the handle for a path as FAT would, also where the folder tells letter cases apart. */
export class Handles {
  private readonly listings = new Listings<{ name: string; handle?: Handle }>();

  constructor(private readonly root: FileSystemDirectoryHandle) {}

  async find(path: string): Promise<Handle | undefined> {
    let handle: Handle | undefined = this.root;
    let folderPath = '/';
    for (const name of splitPath(path)) {
      if (handle?.kind !== 'directory') return undefined;
      handle = await this.child(handle, folderPath, name);
      folderPath = joinPath(folderPath, name);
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

  async childrenOf(path: string, folder?: FileSystemDirectoryHandle): Promise<Handle[]> {
    const children: Handle[] = [];
    for await (const child of (folder ?? (await this.folderAt(path))).values())
      children.push(child);
    this.listings.keep(
      path,
      children.map((handle) => ({ name: handle.name, handle })),
    );
    return children;
  }

  /** The file as it is now. A handle stands for its path, so a listed one saves the lookup. */
  async open(path: string): Promise<File> {
    const { handle } = this.listings.at(path) ?? {};
    const isListed = handle?.kind === 'file' && handle.name === nameOf(path);
    const file = isListed && (await handle.getFile().catch(() => undefined));
    return file || (await this.fileAt(path)).getFile();
  }

  /** Call it for each new file or folder. */
  noteCreated(path: string): void {
    this.listings.set(path, { name: nameOf(path) });
  }

  private async child(folder: FileSystemDirectoryHandle, folderPath: string, name: string) {
    const exact = await exactChild(folder, name);
    if (exact) return exact;
    if (!this.listings.of(folderPath, NAMES_LIFETIME_MS)) await this.childrenOf(folderPath, folder);
    const listed = this.listings.at(joinPath(folderPath, name));
    return listed && exactChild(folder, listed.name);
  }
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
