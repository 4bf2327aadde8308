import { resultsOf, type Session } from './session.ts';
import type { FieldReader, Fields } from './protocol/fields.ts';

/** Enough to keep the wire busy, and few enough for another request to get its turn soon. */
const MAX_IN_FLIGHT = 8;

export interface PipelinedRequest {
  command: number;
  args: Fields;
  /** Returns whether the pipeline may go on. */
  accept(results: FieldReader): boolean;
}

/** Sends requests without waiting for each reply, and lets other requests in between. */
export class Pipeline {
  private next: IteratorResult<PipelinedRequest>;
  private readonly flying: { id: number; bytes: number; step: PipelinedRequest }[] = [];

  /** `window` is how many bytes the display can hold unread. */
  constructor(
    private readonly session: Session,
    private readonly window: number,
    private readonly steps: Iterator<PipelinedRequest>,
  ) {
    this.next = steps.next();
  }

  /** Resolves with `false` as soon as a step is lost or not accepted. */
  async run(signal?: AbortSignal): Promise<boolean> {
    while (!this.next.done) {
      if (!(await this.session.inTurn(signal, () => this.burst(signal)))) return false;
    }
    return true;
  }

  private async burst(signal?: AbortSignal): Promise<boolean> {
    this.fill();
    for (let oldest; (oldest = this.flying.shift());) {
      const reply = await this.session.nextReply(oldest.id, signal);
      // Replies come in order, so one to a later step means that this one is lost.
      if (reply?.id !== oldest.id || !oldest.step.accept(resultsOf(reply))) return false;
      if (!this.session.wanted) this.fill();
    }
    return true;
  }

  private fill(): void {
    const { session, flying } = this;
    while (!this.next.done && flying.length < MAX_IN_FLIGHT) {
      const step = this.next.value;
      const { id, frame } = session.prepare(step.command, step.args);
      const unanswered = flying.reduce((sum, { bytes }) => sum + bytes, 0);
      if (unanswered > 0 && unanswered + frame.length > this.window) return;
      session.send(frame);
      flying.push({ id, bytes: frame.length, step });
      this.next = this.steps.next();
    }
  }
}
