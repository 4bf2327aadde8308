import type { Bytes } from '../support/bytes.ts';
import { Problem } from '../support/problem.ts';
import { withTimeout } from '../support/time.ts';

const TIMEOUT_MS = 60_000;
/** A `TypeError` is Chromium's answer to a name that it hides, as it does `.ini` on Windows. */
const ABSENT = ['NotFoundError', 'TypeMismatchError', 'TypeError'];

/**
 * A folder on the owner's disk, by relative paths. Unlike a card it may tell upper from lower case,
 * and it removes only folders that the disk itself says are empty.
 */
export class ProjectFolder {
  constructor(readonly handle: FileSystemDirectoryHandle) {}

  /** In the order of their names. A missing folder has none. */
  async children(path: string): Promise<(FileSystemDirectoryHandle | FileSystemFileHandle)[]> {
    const found = await this.reading(path, async () => {
      const children = [];
      for await (const child of (await this.folderAt(path)).values()) children.push(child);
      return children.sort((a, b) => (a.name < b.name ? -1 : 1));
    });
    return found ?? [];
  }

  /** The path of every file below a folder, from that folder on. */
  async filesBelow(path: string): Promise<string[]> {
    const files: string[] = [];
    for (const { kind, name } of await this.children(path)) {
      if (kind === 'file') files.push(name);
      else files.push(...(await this.filesBelow(`${path}/${name}`)).map((it) => `${name}/${it}`));
    }
    return files;
  }

  read(path: string): Promise<Bytes | undefined> {
    return this.reading(path, async () => {
      const [parent, name] = split(path);
      const file = await (await (await this.folderAt(parent)).getFileHandle(name)).getFile();
      return new Uint8Array(await file.arrayBuffer());
    });
  }

  /** The browser replaces a file whole or not at all. */
  write(path: string, bytes: Bytes): Promise<void> {
    return this.changing(path, async () => {
      const [parent, name] = split(path);
      const folder = await this.folderAt(parent, { create: true });
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await new Blob([bytes]).stream().pipeTo(stream);
    });
  }

  /** Removes a file, and the folders that this leaves empty. */
  async remove(path: string): Promise<void> {
    await this.changing(path, () => this.removeEntry(path));
    try {
      for (let [parent] = split(path); parent; [parent] = split(parent)) {
        await this.removeEntry(parent);
      }
    } catch {
      // This one holds something else, perhaps under a name that the browser does not list.
    }
  }

  private async removeEntry(path: string): Promise<void> {
    const [parent, name] = split(path);
    await (await this.folderAt(parent)).removeEntry(name);
  }

  private async folderAt(path: string, options?: FileSystemGetDirectoryOptions) {
    let folder = this.handle;
    for (const name of path.split('/').filter(Boolean)) {
      folder = await folder.getDirectoryHandle(name, options);
    }
    return folder;
  }

  private reading<T>(path: string, work: () => Promise<T>): Promise<T | undefined> {
    return withTimeout(work(), TIMEOUT_MS).catch((cause: unknown) => {
      if (cause instanceof Error && ABSENT.includes(cause.name)) return undefined;
      throw new Problem('rdlink/unreadable', { path: path || this.handle.name }, { cause });
    });
  }

  private changing(path: string, work: () => Promise<void>): Promise<void> {
    return withTimeout(work(), TIMEOUT_MS).catch((cause: unknown) => {
      throw new Problem('rdlink/unwritable', { path }, { cause });
    });
  }
}

function split(path: string): [parent: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
}
