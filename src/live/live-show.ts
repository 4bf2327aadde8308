import type { ConnectionManager } from '../connection/connection-manager.ts';
import type { Control } from '../connection/control.ts';
import type { Picture } from '../displays/picture.ts';
import { encodeRdc } from '../rdc/codec.ts';
import { frameOffset } from '../rdc/header.ts';
import { Store, type ReadableStore, type Subscribable } from '../support/store.ts';

/** The display lets go of a frame after 2.5 s. */
const REPEAT_MS = 1000;
/** An outdated animation slows to this, so that the line is free when its successor comes. */
const OUTDATED_FRAME_MS = 500;

/** What is to be on the disc, as it changes. */
export interface LiveSource {
  /** Absent while there is nothing to show yet. */
  current(): { picture: Picture; framesPerSecond: number; isOutdated: boolean } | undefined;
  changes: Subscribable<unknown>;
}

export type ShowState =
  /** `stoppedBy` is present where it was not the owner. */
  | { phase: 'off'; stoppedBy?: 'drop' | 'hidden-page' }
  | { phase: 'on' }
  | { phase: 'failed'; error: unknown };

type Page = Pick<Document, 'hidden' | 'addEventListener'>;

/** Keeps a changing picture on the real disc, without the card, for as long as someone edits it. */
export class LiveShow {
  private readonly store = new Store<ShowState>({ phase: 'off' });
  private running?: { control: Control; ending: AbortController };

  readonly state: ReadableStore<ShowState> = this.store;

  constructor(
    private readonly source: LiveSource,
    private readonly connections: Pick<ConnectionManager, 'state' | 'current'>,
    private readonly page: Page,
  ) {}

  start(): void {
    const connection = this.connections.current;
    const control = connection?.can.showLive && connection.control;
    if (this.running || !control) return;
    this.running = { control, ending: new AbortController() };
    const { signal } = this.running.ending;

    const unsubscribe = this.connections.state.subscribe(({ phase }) => {
      if (phase === 'idle') this.stop();
      else if (this.connections.current !== connection)
        this.end({ phase: 'off', stoppedBy: 'drop' });
    });
    signal.addEventListener('abort', unsubscribe);
    // A hidden page's timers are slowed, so the disc would stutter, or flicker between two screens.
    const endIfHidden = () => {
      if (this.page.hidden) this.end({ phase: 'off', stoppedBy: 'hidden-page' });
    };
    this.page.addEventListener('visibilitychange', endIfHidden, { signal });

    this.store.set({ phase: 'on' });
    play(this.source, control, signal).catch((error: unknown) => {
      if (!signal.aborted) this.end({ phase: 'failed', error });
    });
  }

  stop(): void {
    this.end({ phase: 'off' });
  }

  private end(state: ShowState): void {
    const { running } = this;
    if (!running) return;
    this.running = undefined;
    running.ending.abort();
    // A display that cannot be told goes back to its own screen by itself.
    running.control.endShow().catch(() => {});
    this.store.set(state);
  }
}

/** One frame is on its way at a time, and always the newest, so a slow network skips and never lags. */
async function play(source: LiveSource, control: Control, signal: AbortSignal): Promise<void> {
  let [playing, startedAt] = [source.current()?.picture, performance.now()];
  let sentAt = -Infinity;
  while (!signal.aborted) {
    const { picture, framesPerSecond = 1, isOutdated } = source.current() ?? {};
    const givesWay =
      isOutdated && picture === playing && performance.now() - sentAt < OUTDATED_FRAME_MS;
    if (picture !== playing) [playing, startedAt] = [picture, performance.now()];
    const frameMs = (picture?.frames.length ?? 0) > 1 ? 1000 / framesPerSecond : REPEAT_MS;
    const tick = Math.floor((performance.now() - startedAt) / frameMs);
    if (picture && !givesWay) {
      sentAt = performance.now();
      await control.showFrame(frameOf(picture, tick), { signal });
    }
    const leftMs = startedAt + (tick + 1) * frameMs - performance.now();
    await rest(leftMs, source, picture, signal);
  }
}

function frameOf(picture: Picture, tick: number): Uint8Array {
  const { width, height, frames } = picture;
  const file = encodeRdc({ width, height, frames: [frames[tick % frames.length]!] });
  return file.subarray(frameOffset(picture, 0));
}

/** Waits for `ms`, but only while `shown` is still the source's picture. */
function rest(ms: number, source: LiveSource, shown: Picture | undefined, signal: AbortSignal) {
  return new Promise<void>((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      unsubscribe();
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const wakeIfChanged = () => {
      if (source.current()?.picture !== shown) wake();
    };
    const timer = setTimeout(wake, Math.ceil(ms));
    const unsubscribe = source.changes.subscribe(wakeIfChanged);
    signal.addEventListener('abort', wake);
    wakeIfChanged();
  });
}
