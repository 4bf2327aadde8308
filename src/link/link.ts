import { ConditionVariable } from './condition-variable.ts';
import type { Peer } from './greeting.ts';
import { isLinkError, LinkError, NotSent } from './link-errors.ts';

/** After this many restarts or replugs in one task, the task itself may be what causes them. */
const MAX_INTERRUPTIONS = 5;

type Task<T> = (peer: Peer) => Promise<T>;

/** The way to one display. It outlasts the sessions that restarts and replugs end. */
export class Link {
  private readonly changed = new ConditionVariable();
  private closed = false;

  constructor(
    public peer: Peer,
    private readonly returnMs: number,
  ) {}

  /** Carries on with `peer`, if it is the same display. */
  resume(peer: Peer): boolean {
    if (peer.identity !== this.peer.identity || peer.model !== this.peer.model) return false;
    this.peer = peer;
    this.changed.notifyAll();
    return true;
  }

  close(): void {
    this.closed = true;
    this.changed.notifyAll();
  }

  /** For a request that must not be applied twice. */
  once<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
    return this.run(task, signal, (error) => error instanceof NotSent);
  }

  /** For work that is safe to repeat. It starts again when the display is back. */
  persistently<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
    const mayRepeat = (error: unknown) =>
      error instanceof NotSent || isLinkError(error, 'interrupted', 'silent');
    return this.run(task, signal, mayRepeat);
  }

  private async run<T>(
    task: Task<T>,
    signal: AbortSignal | undefined,
    mayRepeat: (error: unknown) => boolean,
  ): Promise<T> {
    for (let interruptions = 0; interruptions <= MAX_INTERRUPTIONS; interruptions++) {
      try {
        return await task(await this.whenPresent(signal));
      } catch (error) {
        if (!mayRepeat(error)) throw error;
      }
    }
    throw new LinkError('unsteady');
  }

  private async whenPresent(signal?: AbortSignal): Promise<Peer> {
    for (;;) {
      signal?.throwIfAborted();
      if (this.closed) throw new LinkError('closed');
      if (!this.peer.session.ended.aborted) return this.peer;
      if (!(await this.changed.wait(this.returnMs, signal))) throw new LinkError('gone');
    }
  }
}
