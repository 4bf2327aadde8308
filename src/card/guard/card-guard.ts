import { crc32 } from '../../support/crc32.ts';
import { Mutex } from '../../support/mutex.ts';
import { Problem } from '../../support/problem.ts';
import { Emitter } from '../../support/store.ts';
import { untilAborted } from '../../support/until-aborted.ts';
import { isCardError } from '../card-error.ts';
import {
  MIN_SWAP_MS,
  type Card,
  type CardChange,
  type CardEntry,
  type ListOptions,
  type ReadOptions,
} from '../card.ts';
import { forwardCard } from '../forward-card.ts';
import { isWithin, joinPath } from '../path.ts';
import { VARIABLES_FOLDER } from '../folders.ts';
import { CardMemory, changesByItself, NOTHING, UNKNOWN, type Sighting } from './card-memory.ts';

/** Enough for the whole of any setting. */
const SAMPLE_BYTES = 8192;

/**
 * Ties all work to one card. Nothing announces a swap: the next card appears at the same paths. So
 * this holds whatever it reads against its `CardMemory`, and looks again before each change. From
 * the first sign of another card on, it refuses everything with `card/swapped`.
 */
export class CardGuard {
  readonly card: Card;
  /** Each change that was made through `card`. */
  readonly changes = new Emitter<CardChange>();

  private readonly memory = new CardMemory();
  private readonly checks = new Mutex();
  private readonly changing = new Set<string[]>();
  /** For each observation that is under way, the paths that have been changing since it began. */
  private readonly observations = new Set<string[]>();
  private lastChange = { paths: [] as string[], at: -Infinity };
  private checkedAt = -Infinity;
  private isWatching: boolean;
  /** A check cannot judge what is changing meanwhile, so the next change looks once more. */
  private needsSecondCheck = false;
  private swap?: Problem<'card/swapped'>;

  constructor(
    private readonly inner: Card,
    private readonly onSwap?: (problem: Problem<'card/swapped'>) => void,
  ) {
    this.isWatching = !inner.slow;
    this.card = {
      ...forwardCard(inner),
      list: (folder, options) => this.reading(() => this.list(folder, options), options?.signal),
      stat: (path) => this.reading(() => this.stat(path)),
      read: (path, options) => this.reading(() => this.read(path, options), options?.signal),

      write: (path, bytes, options) =>
        this.change({ did: 'write', path }, options?.signal, async () => {
          await inner.write(path, bytes, options);
          const { offset, length } = sampleOf(bytes.length);
          const crc = crc32(bytes.subarray(offset, offset + length));
          this.memory.replace(path, { kind: 'file', size: bytes.length, crc });
        }),

      rename: (path, to, options) =>
        this.change({ did: 'move', path, to }, options?.signal, async () => {
          await inner.rename(path, to, options);
          // A move may be a copy, which has a new time.
          const { kind, size } = this.memory.at(path);
          this.memory.replace(path, NOTHING);
          this.memory.replace(to, kind === 'nothing' ? UNKNOWN : { kind, size });
        }),

      remove: (path, options) =>
        this.change({ did: 'remove', path, to: options?.movedTo }, undefined, async () => {
          await inner.remove(path, options);
          this.memory.replace(path, NOTHING);
        }),

      makeFolder: async (path) => {
        if (!inner.slow && (await this.card.stat(path))?.kind === 'folder') return;
        await this.change({ did: 'make-folder', path }, undefined, async () => {
          await inner.makeFolder(path);
          this.memory.addFolder(path);
        });
      },
    };
  }

  /** Looks at the card now. A slow one is watched from the first call on. */
  check(): Promise<void> {
    this.isWatching = true;
    this.needsSecondCheck ||= this.changing.size > 0;
    return this.checks.run(() => this.verify([]));
  }

  /** A slow card sits in a display, which goes away for a swap and is checked on its return. */
  private async reading<T>(read: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const isDue = () => !this.inner.slow && performance.now() - this.checkedAt > MIN_SWAP_MS;
    if (isDue()) {
      await this.checks.run(async () => isDue() && this.verify([]), signal);
    }
    if (this.swap) throw this.swap;
    return read();
  }

  private async change(
    change: CardChange,
    signal: AbortSignal | undefined,
    work: () => Promise<void>,
  ): Promise<void> {
    const paths = change.did === 'move' ? [change.path, change.to] : [change.path];
    // Each look at a slow card is a round trip, so a run of changes gets one check.
    const check = async () => {
      if (this.inner.slow && !(this.isWatching && (this.hasPaused || this.needsSecondCheck)))
        return;
      this.needsSecondCheck = false;
      await this.verify(paths);
    };
    await untilAborted(this.checks.run(check, signal), signal);
    if (this.swap) throw this.swap;

    this.changing.add(paths);
    for (const changed of this.observations) changed.push(...paths);
    try {
      await work();
      this.lastChange = { paths, at: performance.now() };
    } catch (error) {
      // It may have happened in part, and it may have failed because of a swap.
      if (change.did === 'make-folder') this.memory.doubtFolder(change.path);
      else for (const path of paths) this.memory.replace(path, UNKNOWN);
      if (!this.inner.slow) await this.check().catch(() => undefined);
      throw error;
    } finally {
      this.changing.delete(paths);
    }
    this.changes.emit(change);
  }

  private get hasPaused(): boolean {
    return performance.now() - this.lastChange.at > MIN_SWAP_MS;
  }

  /** Reads the settings, the last change and the paths that are about to change. */
  private async verify(targets: readonly string[]): Promise<void> {
    if (this.swap) throw this.swap;
    const paths = new Set([...this.lastChange.paths, ...targets]);
    await Promise.all([this.verifySettings(), ...[...paths].map((path) => this.verifyPath(path))]);
    if (!this.memory.hasSettings && this.hasPaused) await this.list('/');
    this.checkedAt = performance.now();
  }

  private async verifySettings(): Promise<void> {
    if ((await this.stat(VARIABLES_FOLDER))?.kind !== 'folder') return;
    const entries = await this.list(VARIABLES_FOLDER).catch((error: unknown) => {
      // The app itself may be moving or deleting it.
      if (this.memory.at(VARIABLES_FOLDER).kind === 'folder' && this.changing.size === 0)
        throw error;
      return [];
    });
    const verifyFile = ({ name, kind, size }: CardEntry) =>
      kind === 'file' && size <= SAMPLE_BYTES
        ? this.sample(joinPath(VARIABLES_FOLDER, name), size).catch(ignoreRefusal)
        : Promise.resolve();
    await Promise.all(entries.map(verifyFile));
  }

  private async verifyPath(path: string): Promise<void> {
    try {
      const entry = await this.stat(path, { exactly: true });
      if (entry && this.memory.at(path).crc !== undefined) await this.sample(path, entry.size);
    } catch (error) {
      ignoreRefusal(error);
    }
  }

  private async sample(path: string, size: number): Promise<void> {
    if (changesByItself(path)) return;
    await this.observe(
      () => this.inner.read(path, sampleOf(size)),
      (bytes, changing) =>
        changing(path) || this.memory.accept(path, { crc: crc32(bytes) }, { exactly: true }),
    );
  }

  private list(folder: string, options: ListOptions = {}): Promise<CardEntry[]> {
    let isWhole = true;
    const onUnlisted = (path: string) => {
      isWhole = false;
      options.onUnlisted?.(path);
    };
    return this.observe(
      () => this.inner.list(folder, { ...options, onUnlisted }),
      (entries, changing) =>
        !isWhole ||
        changing(folder, { orBelow: false }) ||
        this.memory.acceptListing(folder, entries, changing),
    );
  }

  private stat(path: string, rule?: { exactly: boolean }): Promise<CardEntry | undefined> {
    return this.observe(
      () => this.inner.stat(path),
      (entry, changing) => changing(path) || this.memory.accept(path, entry ?? NOTHING, rule),
    );
  }

  private async read(path: string, options: ReadOptions = {}) {
    const { offset = 0, length = Infinity } = options;
    const sightingOf = (bytes: Uint8Array): Sighting =>
      offset === 0 && bytes.length < length && bytes.length <= SAMPLE_BYTES
        ? { kind: 'file', size: bytes.length, crc: crc32(bytes) }
        : { kind: 'file' };
    try {
      return await this.observe(
        () => this.inner.read(path, options),
        (bytes, changing) => changing(path) || this.memory.accept(path, sightingOf(bytes)),
      );
    } catch (error) {
      if (isCardError(error, 'not-found') && this.memory.at(path).kind === 'file') {
        await this.stat(path);
      }
      throw error;
    }
  }

  /**
   * Reads, and reports a swap unless the result `fits` the memory. What the app itself is
   * `changing` meanwhile may show as it was or as it will be.
   */
  private async observe<T>(
    read: () => Promise<T>,
    fits: (found: T, changing: (path: string, reach?: { orBelow: boolean }) => boolean) => boolean,
  ): Promise<T> {
    const paths = [...this.changing].flat();
    const changing = (path: string, { orBelow = true } = {}) =>
      paths.some((each) => isWithin(path, each) || (orBelow && isWithin(each, path)));
    this.observations.add(paths);
    const found = await read().finally(() => this.observations.delete(paths));
    if (!this.swap && this.isWatching && !fits(found, changing)) {
      this.swap = new Problem('card/swapped', {});
      this.onSwap?.(this.swap);
    }
    if (this.swap) throw this.swap;
    return found;
  }
}

/** Pictures are often of one size, but nearly always differ in their middle. */
function sampleOf(size: number): { offset: number; length: number } {
  return { offset: Math.max(0, size - SAMPLE_BYTES) >> 1, length: SAMPLE_BYTES };
}

/** One damaged or unreachable file must not stop all work on its card. */
function ignoreRefusal(error: unknown): void {
  if (!isCardError(error, 'io', 'bad-path', 'unreachable', 'not-found', 'not-a-file')) throw error;
}
