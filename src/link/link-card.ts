import { CardError, isCardError } from '../card/card-error.ts';
import type { Card, CardEntry, CardSpace, ReadOptions } from '../card/card.ts';
import { nameOf, parentOf, splitPath } from '../card/path.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { crc32InSlices } from '../support/crc32.ts';
import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import { ReadWriteLock } from '../support/read-write-lock.ts';
import { Download } from './download.ts';
import type { Peer } from './greeting.ts';
import { blamePath } from './link-errors.ts';
import type { Link } from './link.ts';
import { Command, ENTRY_KINDS, FREE_SPACE_UNKNOWN, MAX_PATH_BYTES } from './protocol/codes.ts';
import { MalformedMessage, text, u32, type FieldReader, type Fields } from './protocol/fields.ts';
import { Upload } from './upload.ts';

const KIB = 1024;

/** The card in a running display. It can be browsed while a file is on its way. */
export class LinkCard implements Card {
  readonly slow = true;
  /** Listings and reads take many requests, between which nothing may change. */
  private readonly lock = new ReadWriteLock();
  /** The display takes one upload at a time. */
  private readonly uploads = new Mutex();

  constructor(private readonly link: Link) {}

  list(folder: string, { signal }: JobOptions = {}): Promise<CardEntry[]> {
    return this.reading(folder, signal, async ({ session }) => {
      const entries: CardEntry[] = [];
      for (let more = true; more;) {
        const args = [u32(entries.length), text(folder)];
        const results = await session.request(Command.list, args, { signal });
        more = results.u8() === 1;
        const page = results.rows((row) => ({ ...readKindAndSize(row), name: row.text() }));
        if (more && page.length === 0) throw new MalformedMessage();
        entries.push(...page);
      }
      return entries;
    });
  }

  async stat(path: string): Promise<CardEntry | undefined> {
    try {
      const results = await this.reading(path, undefined, asking(Command.stat, text(path)));
      return { name: nameOf(path), ...readKindAndSize(results) };
    } catch (error) {
      if (isCardError(error, 'not-found') || isCardError(error, 'not-a-folder')) return undefined;
      throw error;
    }
  }

  async read(path: string, options: ReadOptions = {}): Promise<Bytes> {
    const download = (peer: Peer) => new Download(peer, path, options).run();
    return (await this.reading(path, options.signal, download)).bytes;
  }

  async write(path: string, bytes: Uint8Array, options: JobOptions = {}): Promise<void> {
    const { signal, onProgress } = options;
    const write = async () => {
      const crc = await crc32InSlices(bytes, signal);
      const attempt = (peer: Peer) =>
        this.upload(new Upload(peer, path, bytes, crc, options), signal);
      await this.link.persistently(attempt, signal);
    };
    await about(path, () => this.uploads.run(write, signal));
    onProgress?.(bytes.length, bytes.length);
  }

  async rename(from: string, to: string): Promise<void> {
    checkPath(from);
    const rename = () => this.link.once(asking(Command.rename, text(from), text(to)));
    try {
      await about(to, () => this.lock.write(rename));
    } catch (error) {
      if (!isCardError(error, 'not-found')) throw error;
      throw new CardError('not-found', (await this.stat(from)) ? parentOf(to) : from);
    }
  }

  async remove(path: string): Promise<void> {
    const remove = () => this.link.once(asking(Command.remove, text(path)));
    await about(path, () => this.lock.write(remove));
  }

  async makeFolder(path: string): Promise<void> {
    const make = () => this.link.persistently(asking(Command.makeFolder, text(path)));
    await about(path, () => this.lock.write(make));
  }

  async space(): Promise<CardSpace> {
    const results = await this.reading('/', undefined, asking(Command.space));
    const total = results.u32() * KIB;
    const free = results.u32();
    return free === FREE_SPACE_UNKNOWN ? { total } : { total, free: free * KIB };
  }

  private async upload(upload: Upload, signal?: AbortSignal): Promise<void> {
    if (await upload.isOnCard(signal)) return;
    try {
      await upload.send();
      await this.lock.write(() => upload.commit(), signal);
    } catch (error) {
      // After an interruption this does nothing, and what has arrived stays to be resumed.
      upload.discard();
      throw error;
    }
  }

  private reading<T>(
    path: string,
    signal: AbortSignal | undefined,
    task: (peer: Peer) => Promise<T>,
  ): Promise<T> {
    const read = () => this.link.persistently(task, signal);
    return about(path, () => this.lock.read(read, signal));
  }
}

function asking(command: number, ...args: Fields): (peer: Peer) => Promise<FieldReader> {
  return ({ session }) => session.request(command, args);
}

/** Checks `path`, then does `work`, whose refusals name that path. */
async function about<T>(path: string, work: () => Promise<T>): Promise<T> {
  checkPath(path);
  try {
    return await work();
  } catch (error) {
    throw blamePath(error, path);
  }
}

function checkPath(path: string): void {
  splitPath(path);
  if (utf8(path).length > MAX_PATH_BYTES) throw new CardError('bad-path', path);
}

function readKindAndSize(fields: FieldReader): Omit<CardEntry, 'name'> {
  return { kind: ENTRY_KINDS[fields.u8()] ?? 'file', size: fields.u32() };
}
