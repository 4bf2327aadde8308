import { Command, Status } from '../../../src/link/protocol/codes.ts';
import { text, u32, u8 } from '../../../src/link/protocol/fields.ts';
import { decodeMessage, encodeMessage } from '../../../src/link/protocol/message.ts';
import { ReplySplitter } from '../../../src/link/protocol/reply-frames.ts';
import { frameRequest } from '../../../src/link/protocol/request-frames.ts';
import { eventually, expect } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { lineTo } from '../support/wire.js';

const NOT_FOUND = 6;

/** The rules of docs/protocol.md that the app itself never puts to the test. */
export function sessionConformance(bench) {
  let session = 100;
  let replies;
  let unsubscribe;
  let line;

  const frame = (id, code, ...args) => frameRequest(encodeMessage({ session, id, code }, args));

  /** Gives the status of the next reply, which must be to this request. */
  async function ask(id, code, ...args) {
    line.write(frame(id, code, ...args));
    await eventually(() => expect(replies).to.not.have.length(0));
    expect(replies[0]).to.include({ session, id });
    return replies.shift().code;
  }

  describe('Sessions', () => {
    beforeEach(async () => {
      const splitter = new ReplySplitter();
      session++;
      replies = [];
      line = lineTo(bench.device);
      unsubscribe = line.output.subscribe((bytes) => {
        const messages = splitter.split(bytes).messages.map(decodeMessage);
        replies.push(...messages.filter((reply) => reply?.session === session));
      });
      await ask(1, Command.hello, u8(1));
    });

    afterEach(() => {
      unsubscribe();
      return line.close?.();
    });

    it('answer a repeated request again, without applying it again', async () => {
      await ask(2, Command.makeFolder, text('/once'));
      expect(await ask(3, Command.remove, text('/once'))).to.equal(Status.ok);
      expect(await ask(3, Command.remove, text('/once'))).to.equal(Status.ok);
      expect(await ask(4, Command.remove, text('/once'))).to.equal(NOT_FOUND);
    });

    it('drop a request that comes late', async () => {
      await ask(9, Command.status);
      line.write(frame(8, Command.makeFolder, text('/late')));
      expect(await ask(10, Command.stat, text('/late'))).to.equal(NOT_FOUND);
    });

    it('refuse a host that has not greeted', async () => {
      session++;
      expect(await ask(2, Command.restart)).to.equal(Status.noSession);
    });

    it('find a request after noise and half a frame', async () => {
      line.write(randomBytes(500));
      line.write(frame(2, Command.restart).slice(0, -3));
      expect(await ask(3, Command.status)).to.equal(Status.ok);
    });

    it('name what is wrong with a request, and ignore extra fields', async () => {
      expect(await ask(2, 0x7e)).to.equal(Status.unknown);
      expect(await ask(3, Command.setMode)).to.equal(Status.badRequest);
      expect(await ask(4, Command.setBrightness, u8(101))).to.equal(Status.badRequest);
      expect(await ask(5, Command.cancel, u32(0))).to.equal(Status.ok);
      expect(await ask(6, Command.commit)).to.equal(Status.noUpload);
    });

    it('never put a file with the wrong checksum in place', async () => {
      await ask(2, Command.begin, u32(1), u32(12_345), text('/wrong.bin'));
      expect(await ask(3, Command.commit)).to.equal(Status.badRequest);
      await ask(4, Command.write, u32(0), u8(0), u8(42));
      expect(await ask(5, Command.commit)).to.not.equal(Status.ok);
      expect(await ask(6, Command.stat, text('/wrong.bin'))).to.equal(NOT_FOUND);
    });
  });
}
