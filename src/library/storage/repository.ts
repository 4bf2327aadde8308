import { createStore, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import { isSlideshow, type LibraryPicture, type PictureChange } from '../library-picture.ts';
import { fromRecord, toRecord } from './record.ts';

/** Where pictures outlast the page. Other tabs use it at the same time. */
export interface PictureRepository {
  ids(): Promise<string[]>;
  read(id: string): Promise<LibraryPicture | undefined>;
  /** Applies `change` to the stored picture, or stores `picture` whole where there is none. */
  save(picture: LibraryPicture, change: PictureChange): Promise<void>;
  remove(id: string): Promise<void>;
}

const RECORD = 'record/';
const FILE = 'file/';
const THUMBNAIL = 'thumbnail/';

/**
 * Files and thumbnails have keys of their own, so that an edit never writes them again:
 * `file/ID` for a picture's, and `file/ID/SLIDE` for a slide's.
 */
export class IndexedDbRepository implements PictureRepository {
  private readonly store: UseStore;
  /** Blobs that this tab has read or written. Saving one again could overwrite a newer one. */
  private readonly storedBlobs = new WeakSet<Blob>();

  constructor(database = 'rd-studio-library') {
    this.store = createStore(database, 'pictures');
  }

  async ids(): Promise<string[]> {
    const all = await keys<string>(this.store);
    return all.filter((key) => key.startsWith(RECORD)).map((key) => key.slice(RECORD.length));
  }

  async read(id: string): Promise<LibraryPicture | undefined> {
    const picture = await this.store('readonly', (store) => readFrom(store, id));
    for (const blob of blobsOf(picture).values()) this.storedBlobs.add(blob);
    return picture;
  }

  /** One transaction, so neither another tab nor a full disk can leave half a picture. */
  async save(picture: LibraryPicture, change: PictureChange): Promise<void> {
    await this.store('readwrite', async (store) => {
      const stored = await readFrom(store, picture.id);
      const next = stored ? { ...stored, ...change } : picture;
      const [before, after] = [blobsOf(stored), blobsOf(next)];
      for (const key of before.keys()) if (!after.has(key)) store.delete(key);
      for (const [key, blob] of after) {
        const isNewThumbnail =
          key.startsWith(THUMBNAIL) && blob !== before.get(key) && !this.storedBlobs.has(blob);
        if (!before.has(key) || isNewThumbnail) store.put(blob, key);
      }
      store.put(toRecord(next), RECORD + picture.id);
      await committed(store.transaction);
      for (const blob of after.values()) this.storedBlobs.add(blob);
    });
  }

  async remove(id: string): Promise<void> {
    await this.store('readwrite', (store) => {
      for (const kind of [RECORD, FILE, THUMBNAIL]) {
        store.delete(kind + id);
        store.delete(IDBKeyRange.bound(`${kind}${id}/`, `${kind}${id}/\uffff`));
      }
      return committed(store.transaction);
    });
  }
}

async function readFrom(store: IDBObjectStore, id: string): Promise<LibraryPicture | undefined> {
  const get = <Value>(key: string) => promisifyRequest<Value | undefined>(store.get(key));
  const record = await get<object>(RECORD + id);
  if (record === undefined) return undefined;
  return fromRecord(record, async (owner) => {
    const path = owner === record ? id : `${id}/${String(owner.id)}`;
    const [file, thumbnail] = await Promise.all([
      get<Blob>(FILE + path),
      get<Blob>(THUMBNAIL + path),
    ]);
    return { file, thumbnail };
  });
}

/** By key. */
function blobsOf(picture: LibraryPicture | undefined): Map<string, Blob> {
  const blobs = new Map<string, Blob>();
  const collect = ({ source, thumbnail }: LibraryPicture, path: string) => {
    if (thumbnail) blobs.set(THUMBNAIL + path, thumbnail);
    if (source instanceof Blob) blobs.set(FILE + path, source);
    if (isSlideshow(source))
      for (const slide of source.slides) collect(slide, `${path}/${slide.id}`);
  };
  if (picture) collect(picture, picture.id);
  return blobs;
}

/** Waits for `abort`, not `error`: only by then does the transaction know why it failed. */
function committed(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('The write was abandoned.'));
  });
}
