import type { Conversion } from '../../convert/conversion.ts';
import { openSource, type OpenSource } from '../../convert/open-source.ts';
import type { Source, SourceInfo } from '../../convert/source.ts';
import type { JobOptions } from '../../support/job.ts';
import { Mutex } from '../../support/mutex.ts';
import { isCancellation } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { sleep } from '../../support/time.ts';
import { isSlideshow } from '../library-picture.ts';
import { sameRecipe, sameSource, type Recipe } from '../output/recipe.ts';
import { SlideshowConverter, type SlideshowConversion } from '../slideshow/slideshow-converter.ts';

/** How long the controls must rest before every frame is converted. */
const REST_MS = 150;

export interface LiveState {
  phase: 'converting' | 'finished' | 'stopped' | 'failed';
  /** The latest thing to show, and what it was made from: one frame, until `finished`. */
  shown?: { conversion: Conversion & Partial<SlideshowConversion>; recipe: Recipe };
  /** Absent for a slideshow. */
  info?: SourceInfo;
  /** From 0 to 1, while converting. */
  progress?: number;
  error?: unknown;
}

/** Follows an edit as it happens: one quick frame for each change, and every frame once it rests. */
export class LiveConversion {
  private readonly store = new Store<LiveState>({ phase: 'stopped' });
  private readonly drafting = new Mutex();
  private readonly lifetime = new AbortController();
  private readonly slideshows = new SlideshowConverter();
  private latest?: { recipe: Recipe; controller: AbortController };
  private open?: { source: Source; opened: OpenSource };

  readonly state: ReadableStore<LiveState> = this.store;

  /** `position` is the moment to draft, as a fraction of the source's duration. */
  follow(recipe: Recipe, position?: number): void {
    this.latest?.controller.abort();
    this.latest = { recipe, controller: new AbortController() };
    const { signal } = this.latest.controller;
    this.change({ phase: 'converting', progress: undefined, error: undefined });
    this.convert(recipe, position, signal).catch((error: unknown) => {
      if (!signal.aborted)
        this.change({ phase: isCancellation(error) ? 'stopped' : 'failed', error });
    });
  }

  /** Leaves the last draft showing, until `follow` is called again. */
  stop(): void {
    this.latest?.controller.abort();
    this.latest = undefined;
    this.change({ phase: 'stopped' });
  }

  close(): void {
    this.stop();
    this.lifetime.abort();
    this.open?.opened.close();
  }

  /**
   * Waits for this recipe's finished conversion, to save doing it twice. Resolves to `undefined`
   * as soon as that will not come, because the edit has moved on, been stopped or failed.
   */
  finished(
    recipe: Recipe,
    { signal, onProgress }: JobOptions = {},
  ): Promise<Conversion | undefined> {
    return new Promise((resolve) => {
      const check = () => {
        const { phase, shown, progress = 0 } = this.store.value;
        const wanted = !signal?.aborted && this.latest && sameRecipe(this.latest.recipe, recipe);
        if (wanted && phase === 'converting') return onProgress?.(progress, 1);
        unsubscribe();
        signal?.removeEventListener('abort', check);
        resolve(wanted && phase === 'finished' ? shown?.conversion : undefined);
      };
      const unsubscribe = this.store.subscribe(check);
      signal?.addEventListener('abort', check);
      check();
    });
  }

  private async convert(recipe: Recipe, position: number | undefined, signal: AbortSignal) {
    const onProgress = (done: number, total: number) => {
      if (!signal.aborted) this.change({ progress: done / total });
    };
    const { source, settings, display } = recipe;
    let conversion: Conversion;
    if (isSlideshow(source)) {
      conversion = await this.slideshows.convert(source, display, { signal, onProgress });
    } else {
      const wasOpen = this.open !== undefined;
      const opened = await this.drafting.run(() => this.draft(source, recipe, position), signal);
      // When a picture is first shown, no control is moving.
      if (wasOpen) await sleep(REST_MS, signal);
      const options = { signal, onProgress, withSourceFrames: true };
      conversion = await opened.convert(settings, display, options);
    }
    signal.throwIfAborted();
    this.change({ phase: 'finished', shown: { conversion, recipe } });
  }

  /** Shown even when a newer one is waiting, or nothing would show until a drag ended. */
  private async draft(source: Source, recipe: Recipe, position?: number): Promise<OpenSource> {
    const opened = await this.opened(source);
    const conversion = await opened.draft(recipe.settings, recipe.display, position);
    this.change({ shown: { conversion, recipe }, info: opened.info });
    return opened;
  }

  private async opened(source: Source): Promise<OpenSource> {
    if (this.open && sameSource(this.open.source, source)) return this.open.opened;
    this.open?.opened.close();
    this.open = undefined;
    const { signal } = this.lifetime;
    const opened = await openSource(source, { signal });
    if (signal.aborted) opened.close();
    this.open = { source, opened };
    return opened;
  }

  private change(change: Partial<LiveState>): void {
    this.store.set({ ...this.store.value, ...change });
  }
}
