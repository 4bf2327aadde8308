import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import { Problem } from '../support/problem.ts';
import { ConditionVariable } from './condition-variable.ts';
import { LinkError, NotSent, StatusError, type LinkErrorKind } from './link-errors.ts';
import type { Port } from './ports/port.ts';
import { BUSY_INTERVAL_MS, Status } from './protocol/codes.ts';
import type { FieldReader, Fields } from './protocol/fields.ts';
import { encodeMessage, type Message } from './protocol/message.ts';
import { frameRequest } from './protocol/request-frames.ts';
import type { Timing } from './timing.ts';

export type RequestOptions = JobOptions & Partial<Pick<Timing, 'retryMs' | 'patienceMs'>>;

/** One session of the protocol on one port: numbered requests, taking turns, with retries. */
export class Session {
  private readonly id = 1 + Math.floor(Math.random() * 0xfffffffe);
  private readonly turns = new Mutex();
  private readonly changed = new ConditionVariable();
  private readonly ending = new AbortController();
  private replies: Message[] = [];
  private lastId = 0;
  private users = 0;
  private unsent = 0;

  /** Aborts, with a `LinkError`, once the session is over. A request under way rejects with it. */
  readonly ended = this.ending.signal;

  constructor(
    private readonly port: Port,
    private readonly timing: Timing,
  ) {}

  get idle(): boolean {
    return this.users === 0;
  }

  /** Whether someone is waiting for the present turn to end. */
  get wanted(): boolean {
    return this.users > 1;
  }

  receive(reply: Message): void {
    if (reply.session !== this.id) return;
    if (reply.code === Status.noSession) this.end('interrupted');
    else if (!this.idle) this.replies.push(reply);
    this.changed.notifyAll();
  }

  end(kind: LinkErrorKind): void {
    this.ending.abort(new LinkError(kind));
    this.changed.notifyAll();
  }

  /** Repeats a request until it is answered. The display applies it once. */
  request(command: number, args: Fields = [], options: RequestOptions = {}): Promise<FieldReader> {
    const { signal, onProgress, retryMs, patienceMs } = { ...this.timing, ...options };
    return this.inTurn(signal, async () => {
      const { id, frame } = this.prepare(command, args);
      this.send(frame);
      // Adding up waits, unlike reading a clock, is not fooled by a computer that slept.
      for (let stalledMs = 0, furthest = 0; stalledMs < patienceMs;) {
        const reply = await this.nextReply(id, signal, retryMs);
        if (!reply) {
          stalledMs += retryMs;
          if (this.unsent === 0) this.send(frame);
          continue;
        }
        if (reply.code !== Status.busy) return resultsOf(reply);
        const done = reply.fields.u32();
        onProgress?.(done, reply.fields.u32());
        stalledMs = done > furthest ? 0 : stalledMs + BUSY_INTERVAL_MS;
        furthest = done;
      }
      this.end('silent');
      throw this.ended.reason;
    });
  }

  /** Runs `task` once the wire is free. Only such a task may use the methods below. */
  async inTurn<T>(signal: AbortSignal | undefined, task: () => Promise<T>): Promise<T> {
    this.users++;
    try {
      return await this.turns.run(() => {
        if (this.ended.aborted) throw new NotSent();
        return task();
      }, signal);
    } finally {
      this.users--;
    }
  }

  prepare(code: number, args: Fields): { id: number; frame: Uint8Array } {
    const id = ++this.lastId;
    return { id, frame: frameRequest(encodeMessage({ session: this.id, id, code }, args)) };
  }

  /** Never waits, because a device need not read. A failed write ends the port. */
  send(frame: Uint8Array): void {
    const settled = () => this.unsent--;
    this.unsent++;
    this.port.write(frame).then(settled, settled);
  }

  /** The next reply to request `id` or a later one, or `undefined` after `ms` of silence. */
  async nextReply(id: number, signal?: AbortSignal, ms = this.timing.retryMs) {
    do {
      signal?.throwIfAborted();
      this.replies = this.replies.filter((reply) => reply.id >= id);
      // A reply that arrived just before the port was lost still counts.
      if (this.replies.length > 0) return this.replies.shift();
      this.ended.throwIfAborted();
    } while (await this.changed.wait(ms, signal));
    return undefined;
  }
}

export function resultsOf({ code, fields }: Message): FieldReader {
  if (code === Status.needsCable) throw new Problem('link/needs-cable', {});
  if (code !== Status.ok) throw new StatusError(code);
  return fields;
}
