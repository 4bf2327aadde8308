import { concatBytes } from '../support/bytes.ts';
import { Mutex } from '../support/mutex.ts';
import type { Peer } from './greeting.ts';
import { LinkError, StatusError } from './link-errors.ts';
import type { Link } from './link.ts';
import { Pipeline, type PipelinedRequest } from './pipeline.ts';
import { Command, LIVE_FRAME_BYTES, Status } from './protocol/codes.ts';
import { u16 } from './protocol/fields.ts';
import { Lz4Compressor } from './protocol/lz4-compressor.ts';
import type { Session } from './session.ts';

const MAX_TRIES = 5;
const NO_FRAME = new Uint8Array();

/** Sends frames straight to the disc, each as its difference from the one before. */
export class LiveFrames {
  private readonly turns = new Mutex();
  private shown?: { session: Session; frame: Uint8Array };

  constructor(private readonly link: Link) {}

  async show(frame: Uint8Array, signal?: AbortSignal): Promise<void> {
    if (frame.length !== LIVE_FRAME_BYTES) throw new RangeError('A live frame is 110 × 110.');
    const copy = frame.slice();
    const deliver = (peer: Peer) => this.deliver(peer, copy, signal);
    await this.turns.run(() => this.link.persistently(deliver, signal), signal);
  }

  end(): Promise<void> {
    return this.turns.run(async () => {
      this.shown = undefined;
      const { session } = this.link.peer;
      // A display that cannot be told goes back by itself.
      await session.request(Command.show).catch((error: unknown) => {
        if (!session.ended.aborted) throw error;
      });
    });
  }

  private async deliver(peer: Peer, frame: Uint8Array, signal?: AbortSignal): Promise<void> {
    const { session, window, maxWrite } = peer;
    let previous = this.shown?.session === session ? this.shown.frame : NO_FRAME;
    this.shown = undefined;
    for (let tries = 0; tries < MAX_TRIES; tries++, previous = NO_FRAME) {
      const pipeline = new Pipeline(session, window, blocksOf(frame, previous, maxWrite));
      if (await pipeline.run(signal).catch(unlessForgotten)) {
        this.shown = { session, frame };
        return;
      }
      // A lone request waits out a busy display.
      await session.request(Command.status, [], { signal });
    }
    throw new LinkError('noisy');
  }
}

function* blocksOf(
  frame: Uint8Array,
  previous: Uint8Array,
  blockBytes: number,
): Generator<PipelinedRequest> {
  const both = concatBytes([previous, frame]);
  const compressor = new Lz4Compressor(both, LIVE_FRAME_BYTES);
  for (let start = previous.length; start < both.length; start += blockBytes) {
    const block = compressor.encode(start, Math.min(start + blockBytes, both.length));
    const args = [u16(start - previous.length), ...block];
    yield { command: Command.show, args, accept: () => true };
  }
}

/** After a pause, the display has drawn over the frames that a block builds on. */
function unlessForgotten(error: unknown): false {
  if (error instanceof StatusError && error.status === Status.badRequest) return false;
  throw error;
}
