// A host that sends exactly what a test says, with none of the app's retries and checks.
import { EventEmitter, once } from 'node:events';
import { CARD_STATUSES, Command, Status } from '../../src/link/protocol/codes.ts';
import { text, u32, u8 } from '../../src/link/protocol/fields.ts';
import { decodeMessage, encodeMessage } from '../../src/link/protocol/message.ts';
import { ReplySplitter } from '../../src/link/protocol/reply-frames.ts';
import { frameRequest } from '../../src/link/protocol/request-frames.ts';
import { crc32 } from '../../src/support/crc32.ts';

export const BLOCK = 4096;

const STATUS_NAMES = new Map([
  ...Object.entries(Status).map(([name, code]) => [code, name]),
  ...CARD_STATUSES,
]);

export class DisplayGone extends Error {}

export class RawHost {
  session = 0x5e551011;
  id = 0;
  log = '';
  /** Each has `id`, `status` by name, and `fields`. */
  replies = [];
  #events = new EventEmitter();
  #isGone = false;

  constructor(display) {
    this.display = display;
    const splitter = new ReplySplitter();
    const listen = (bytes) => {
      const { messages, log } = splitter.split(bytes);
      this.log += Buffer.from(log).toString();
      for (const reply of messages.map(decodeMessage)) {
        if (reply) this.replies.push({ ...reply, status: STATUS_NAMES.get(reply.code) });
      }
      this.#events.emit('change');
    };
    display.output.on('data', listen);
    this.stopListening = () => display.output.off('data', listen);
    display.output.on('close', () => {
      this.#isGone = true;
      this.#events.emit('change');
    });
  }

  frame(command, fields = [], id = ++this.id) {
    const code = Command[command] ?? command;
    return frameRequest(encodeMessage({ session: this.session, id, code }, fields));
  }

  send(bytes) {
    this.display.input.write(bytes);
  }

  /** Takes the first matching reply out of `replies`. */
  async reply(id = this.id, isWanted = ({ status }) => status !== 'busy') {
    for (;;) {
      const index = this.replies.findIndex((reply) => reply.id === id && isWanted(reply));
      if (index >= 0) return this.replies.splice(index, 1)[0];
      if (this.#isGone) throw new DisplayGone();
      await once(this.#events, 'change');
    }
  }

  request(command, ...fields) {
    this.send(this.frame(command, fields));
    return this.reply();
  }

  async statusOf(command, ...fields) {
    return (await this.request(command, ...fields)).status;
  }

  /** Begins a new session. A display that is restarting loses bytes, so this alone is repeated. */
  async hello() {
    this.session++;
    const frame = this.frame('hello', [u8(1)]);
    const timer = setInterval(() => this.send(frame), 200);
    this.send(frame);
    return this.reply().finally(() => clearInterval(timer));
  }

  begin(path, bytes) {
    return this.request('begin', u32(bytes.length), u32(crc32(bytes)), text(path));
  }

  write(offset, block, encoding = 0) {
    return this.request('write', u32(offset), u8(encoding), block);
  }

  /** Gives the first status that is not "ok", or else that of the commit. */
  async upload(path, bytes) {
    let { status } = await this.begin(path, bytes);
    for (let offset = 0; offset < bytes.length && status === 'ok'; offset += BLOCK) {
      ({ status } = await this.write(offset, bytes.subarray(offset, offset + BLOCK)));
    }
    return status === 'ok' ? this.statusOf('commit') : status;
  }
}
