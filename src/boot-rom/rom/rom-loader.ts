import type { Port } from '../../link/ports/port.ts';
import { concatBytes } from '../../support/bytes.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { BootRomError, despiteGlitches, Glitch, hex } from '../boot-rom-error.ts';
import {
  accessPackets,
  commandOf,
  parseReply,
  READ_REG,
  SYNC,
  syncPacket,
  type RegisterAccess,
  type RegisterWrite,
  type Reply,
} from './packets.ts';
import { encodeFrames, END, frameDecoder } from './slip.ts';

/** RTC_CNTL_STORE0_REG, which holds a word for software and drives nothing. */
const SCRATCH = 0x60008050;
const SYNC_TIMEOUT_MS = 300;
const REPLY_TIMEOUT_MS = 1000;

/** Makes the ROM wait, by a delayed write that changes no bit. */
export function pause(delayUs: number): RegisterWrite {
  return { write: SCRATCH, value: 0, mask: 0, delayUs };
}

/** Reads and writes the chip's registers through its boot ROM. Calls must not overlap. */
export class RomLoader {
  private readonly portGone = new Store(false);
  private onReply?: (reply: Reply) => void;
  private unansweredSyncs = 0;
  private lastMark = Math.floor(Math.random() * 2 ** 31);

  readonly gone: ReadableStore<boolean> = this.portGone;
  roundTrips = 0;
  lostReplies = 0;

  constructor(private readonly port: Pick<Port, 'listen' | 'write'>) {
    const decode = frameDecoder((frame) => {
      const reply = parseReply(frame);
      if (reply) this.onReply?.(reply);
    });
    void port.listen(decode).then(() => this.portGone.set(true));
  }

  /** Whether a boot ROM is listening. */
  async sync(): Promise<boolean> {
    const isLast = ({ command }: Reply) => command === SYNC;
    // SLIP starts and ends a frame with the same byte. If earlier traffic left a frame open, the
    // ROM has the two swapped, so every second try sends one more.
    const closeFrame = this.unansweredSyncs % 2 === 1 ? [END] : [];
    const request = concatBytes([closeFrame, encodeFrames([syncPacket()])]);
    const reply = (await this.roundTrip(request, isLast, SYNC_TIMEOUT_MS))?.at(-1);
    this.unansweredSyncs = reply ? 0 : this.unansweredSyncs + 1;
    // A flasher stub answers 0. It cannot take several requests at once, as the ROM can.
    return reply !== undefined && reply.value !== 0;
  }

  /** Reads without writing anything, so it is safe on a chip that is not yet known. */
  peek(address: number): Promise<number> {
    return despiteGlitches(async () => {
      const isLast = ({ command }: Reply) => command !== SYNC;
      const replies = await this.roundTrip(
        encodeFrames(accessPackets([{ read: address }])),
        isLast,
      );
      if (!replies) throw this.lost();
      return valuesOf(replies.slice(-1))[0]!;
    });
  }

  /**
   * Sends all accesses at once, and returns what the reads found. Throws a `Glitch` where replies
   * were lost: the accesses have happened even so.
   *
   * Replies are not numbered, and the ROM drops them when the host is slow. So each burst starts
   * and ends by reading back a fresh mark, and counts only if every reply lies between the two.
   */
  async run(accesses: readonly RegisterAccess[]): Promise<number[]> {
    const [first, last] = [++this.lastMark, ++this.lastMark];
    const packets = accessPackets([...mark(first), ...accesses, ...mark(last)]);
    const received = (await this.roundTrip(encodeFrames(packets), isMark(last))) ?? [];
    const expected = packets.slice(1).map(commandOf);
    const replies = received.slice(-expected.length);
    const isWhole = expected.every((command, index) => replies[index]?.command === command);
    if (!isWhole || !isMark(first)(replies[0]!)) throw this.lost();
    return valuesOf(replies).slice(1, -1);
  }

  /** For accesses that do no harm when they happen twice. */
  runUntilAnswered(accesses: readonly RegisterAccess[]): Promise<number[]> {
    return despiteGlitches(() => this.run(accesses));
  }

  /** Resolves to every reply up to the last, or to `undefined` where that one did not come. */
  private roundTrip(
    request: Uint8Array,
    isLast: (reply: Reply) => boolean,
    timeoutMs = REPLY_TIMEOUT_MS,
  ): Promise<Reply[] | undefined> {
    if (this.gone.value) return Promise.resolve(undefined);
    this.roundTrips++;
    return new Promise((resolve) => {
      const replies: Reply[] = [];
      const finish = (result?: Reply[]) => {
        clearTimeout(timer);
        unsubscribe();
        if (this.onReply === collect) this.onReply = undefined;
        resolve(result);
      };
      const collect = (reply: Reply) => {
        replies.push(reply);
        if (isLast(reply)) finish(replies);
      };
      const timer = setTimeout(() => finish(), timeoutMs);
      const unsubscribe = this.gone.subscribe(() => finish());
      this.onReply = collect;
      this.port.write(request).catch(() => finish());
    });
  }

  private lost(): BootRomError {
    if (this.gone.value) return new BootRomError('link-lost', 'the port is gone');
    this.lostReplies++;
    return new Glitch('link-lost', 'replies were lost');
  }
}

function mark(value: number): RegisterAccess[] {
  return [{ write: SCRATCH, value }, { read: SCRATCH }];
}

function isMark(mark: number): (reply: Reply) => boolean {
  return ({ command, value }) => command === READ_REG && value === mark;
}

function valuesOf(replies: Reply[]): number[] {
  for (const { command, error } of replies) {
    if (error === undefined) continue;
    throw new BootRomError('refused', `command ${hex(command)} got error ${hex(error)}`);
  }
  return replies.filter(({ command }) => command === READ_REG).map(({ value }) => value);
}
