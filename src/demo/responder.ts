import { CardError } from '../card/card-error.ts';
import { StatusError } from '../link/link-errors.ts';
import { CARD_STATUSES, Command, Status } from '../link/protocol/codes.ts';
import { MalformedMessage, u32, type FieldReader, type Fields } from '../link/protocol/fields.ts';
import { decodeMessage, encodeMessage, type Message } from '../link/protocol/message.ts';
import { frameReply } from '../link/protocol/reply-frames.ts';
import { RequestSplitter } from '../link/protocol/request-frames.ts';

/** Carries out one command. `abandoned` aborts when the host has moved on. */
type Handler = (args: FieldReader, abandoned: AbortSignal) => Promise<Fields> | Fields;
export type Handlers = Partial<Record<number, Handler>>;

/** These run in the background, so that a later request can abandon them. */
const SLOW_COMMANDS: number[] = [Command.scan, Command.join];

/** The display's side of sessions and retries: it applies each request once. */
export class Responder {
  private readonly splitter = new RequestSplitter();
  private session = 0;
  private last?: { id: number; reply: Uint8Array; abandon: AbortController };

  constructor(
    private readonly handlers: Handlers,
    private readonly send: (frame: Uint8Array) => void,
  ) {}

  async receive(bytes: Uint8Array): Promise<void> {
    for (const request of this.splitter.split(bytes).map(decodeMessage)) {
      if (request) await this.answer(request);
    }
  }

  abandon(): void {
    this.last?.abandon.abort();
  }

  private async answer(request: Message): Promise<void> {
    if (request.code === Command.hello && request.session !== this.session) {
      this.abandon();
      this.session = request.session;
      this.last = undefined;
    }
    if (request.session !== this.session) {
      this.send(replyTo(request, Status.noSession));
    } else if (!this.last || request.id > this.last.id) {
      const running = this.run(request);
      if (!SLOW_COMMANDS.includes(request.code)) await running;
    } else if (request.id === this.last.id) {
      this.send(this.last.reply);
    }
  }

  private async run(request: Message): Promise<void> {
    this.abandon();
    const busy = replyTo(request, Status.busy, [u32(0), u32(0)]);
    const task = (this.last = { id: request.id, reply: busy, abandon: new AbortController() });
    const { signal } = task.abandon;
    try {
      const handler = this.handlers[request.code];
      if (!handler) throw new StatusError(Status.unknown);
      task.reply = replyTo(request, Status.ok, await handler(request.fields, signal));
    } catch (error) {
      if (!signal.aborted) task.reply = replyTo(request, statusOf(error));
    }
    if (!signal.aborted) this.send(task.reply);
  }
}

function replyTo({ session, id }: Message, code: number, results?: Fields): Uint8Array {
  return frameReply(encodeMessage({ session, id, code }, results));
}

function statusOf(error: unknown): number {
  if (error instanceof StatusError) return error.status;
  if (error instanceof MalformedMessage) return Status.badRequest;
  for (const [status, kind] of CARD_STATUSES) {
    if (error instanceof CardError && error.kind === kind) return status;
  }
  throw error;
}
