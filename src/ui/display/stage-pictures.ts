import type { ReactiveControllerHost } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { Picture } from '../../displays/picture.ts';
import { MAX_FRAMES_PLAYED, readGrowingPicture } from '../../files/card-picture.ts';

/** Without a running display, a slow card is very slow: a frame takes it about a second. */
const FRAMES_FROM_VERY_SLOW_CARD = 1;

/** Over this many decoded frames, pictures that are not on show are dropped, and read again. */
const MAX_FRAMES_KEPT = 2 * MAX_FRAMES_PLAYED;

interface Reading {
  picture?: Picture;
  error?: unknown;
  /** Absent once the file has been read to its end. */
  rest?: AsyncGenerator<{ picture: Picture }>;
  isWaiting?: boolean;
}

/** Reads the picture on show from the card, and keeps it for its next turn in a playlist. */
export class StagePictures {
  private readonly readings = new Map<string, Reading>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly connection: Connection,
  ) {}

  /** As much as has been read. Each call reads one more frame, and then renders the host again. */
  show(path: string): Pick<Reading, 'picture' | 'error'> {
    const reading = this.readings.get(path) ?? this.open(path);
    if (reading.rest && !reading.isWaiting) void this.readFrame(reading, reading.rest);
    return reading;
  }

  stop(): void {
    this.stopping.abort();
  }

  private open(path: string): Reading {
    const frameCounts = [...this.readings.values()].map(
      ({ picture }) => picture?.frames.length ?? 0,
    );
    if (frameCounts.reduce((sum, count) => sum + count, 0) > MAX_FRAMES_KEPT) this.readings.clear();

    const { card, rdLink } = this.connection;
    const maxFrames = card.slow && !rdLink ? FRAMES_FROM_VERY_SLOW_CARD : undefined;
    const reading = {
      rest: readGrowingPicture(card, path, { signal: this.stopping.signal, maxFrames }),
    };
    this.readings.set(path, reading);
    return reading;
  }

  private async readFrame(reading: Reading, rest: NonNullable<Reading['rest']>): Promise<void> {
    reading.isWaiting = true;
    try {
      const next = await rest.next();
      if (next.done) reading.rest = undefined;
      else reading.picture = next.value.picture;
    } catch (error) {
      reading.error = error;
      reading.rest = undefined;
    }
    reading.isWaiting = false;
    this.host.requestUpdate();
  }
}
