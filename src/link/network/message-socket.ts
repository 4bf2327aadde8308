import type { Bytes } from '../../support/bytes.ts';
import { ConditionVariable } from '../condition-variable.ts';

/** A WebSocket's binary messages, one after another. */
export class MessageSocket {
  private readonly arrived: Bytes[] = [];
  private readonly changed = new ConditionVariable();
  private ended = false;

  /** Why the other side closed, once it has. */
  closeCode?: number;

  constructor(private readonly socket: WebSocket) {
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
      if (typeof data === 'string') this.close();
      else if (!this.ended) this.arrived.push(new Uint8Array(data));
      this.changed.notifyAll();
    };
    // A `close` with the display's code may follow at once, but from a blocked socket none does.
    socket.onerror = () => setTimeout(() => this.close());
    socket.onclose = ({ code }) => {
      this.closeCode = code;
      this.close();
    };
  }

  get isOpen(): boolean {
    return !this.ended;
  }

  /** `undefined` once it is closed, or after `ms` of silence. */
  async next(ms: number, signal?: AbortSignal): Promise<Bytes | undefined> {
    signal?.throwIfAborted();
    if (this.arrived.length === 0 && !this.ended) await this.changed.wait(ms, signal);
    signal?.throwIfAborted();
    return this.arrived.shift();
  }

  send(message: Bytes): void {
    if (!this.ended) this.socket.send(message);
  }

  /** Does not wait for the `close` event, which a blocked or dead socket may never fire. */
  close(): void {
    if (this.ended) return;
    this.ended = true;
    this.changed.notifyAll();
    this.socket.close();
  }
}
