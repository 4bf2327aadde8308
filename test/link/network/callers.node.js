import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Status } from '../../../src/link/protocol/codes.ts';
import { text, u16, u32, u8 } from '../../../src/link/protocol/fields.ts';
import { RawHost } from '../../firmware/raw-host.js';
import { CABLE_IN_USE_MS } from '../../firmware/virtual-display.js';
import { contentsOf, CORES } from '../../firmware/workbench.js';
import { eventually, expect, expectProblem } from '../../support/expect.js';
import { dialTcp, RawCaller } from '../support/raw-caller.js';
import { openPort, useVirtualDisplays } from '../support/virtual-bench.js';

const BINARY = 0x82;
const MASK = [0, 0, 0, 0];

for (const binding of CORES) {
  describe(`Callers of the Wi-Fi link on ${binding}`, () => {
    const { start, connect } = useVirtualDisplays({ binding });
    let display;

    beforeEach(async function () {
      // The first run compiles.
      this.timeout(600_000);
      display = await start();
    });

    /** Moves the display's clock on, and lets it notice. */
    async function wait(ms) {
      await display.skip(ms);
      await display.run(1);
    }

    async function expectUnharmed() {
      const { control } = await connect(display);
      expect(await control.status()).to.include({ brightness: 50 });
      expect(contentsOf(display.card)).to.deep.equal({});
    }

    async function expectClose(caller, code) {
      expect(await caller.closed).to.equal(code);
      await expectUnharmed();
    }

    it('are told a wrong key, and which display said so', async () => {
      const stranger = { ...display, key: randomBytes(32).toString('hex') };
      const { hostName } = display;
      await expectProblem(openPort(stranger), 'link/network-wrong-key', { hostName });
      await expectUnharmed();
    });

    it('cannot replay an earlier connection', async () => {
      const first = await RawCaller.admitted(display);
      first.webSocket.close();
      await first.closed;
      const second = new RawCaller(display);
      await second.next();
      for (const message of first.sent) second.send(message);
      await expectClose(second, 4001);
    });

    const SPOILT = {
      changed: (record) => record.with(9, record[9] ^ 1),
      'with a changed tag': (record) => record.with(-1, record.at(-1) ^ 1),
      'cut short': (record) => record.subarray(0, 15),
      repeated: (_, caller) => caller.sent.at(-1),
      'after a gap': (_, caller) => caller.record('setBrightness', u8(1)),
      'sent back to its sender': (_, caller) =>
        caller.channel.toClient.encrypt(caller.frame('setBrightness', u8(1))),
    };
    for (const [how, spoil] of Object.entries(SPOILT)) {
      it(`are closed after a record ${how}`, async () => {
        const caller = await RawCaller.admitted(display);
        caller.send(await spoil(await caller.record('setBrightness', u8(1)), caller));
        await expectClose(caller, 4004);
      });
    }

    const FRAMES = [
      ['a header that promises 2,417 bytes', [BINARY, 0xfe, 0x09, 0x71, ...MASK], 1009],
      ['a header with a 64-bit length', [BINARY, 0xff], 1009],
      ['text', [0x81, 0x80, ...MASK], 1002],
      ['no mask', [BINARY, 0], 1002],
      ['a compressed frame', [BINARY | 0x40, 0x80, ...MASK], 1002],
      ['a continuation of nothing', [0x80, 0x80, ...MASK], 1002],
    ];
    for (const [what, bytes, code] of FRAMES) {
      it(`are closed after ${what}`, async () => {
        const caller = await RawCaller.admitted(display);
        caller.tcp.write(Buffer.from(bytes));
        await expectClose(caller, code);
      });
    }

    it('are closed after an answer that is too long, or of another version', async () => {
      for (const [answer, code] of [
        [Buffer.alloc(100_000), 1009],
        [Buffer.alloc(33, 2), 1002],
      ]) {
        const caller = new RawCaller(display);
        await caller.next();
        caller.send(answer);
        expect(await caller.closed).to.equal(code);
      }
    });

    it('may fragment a message, ping amid it, and cut their stream anywhere', async () => {
      const caller = await RawCaller.admitted(display);
      const requests = Buffer.concat([caller.frame('setBrightness', u8(7)), caller.frame('space')]);
      const first = await caller.channel.toDisplay.encrypt(requests.subarray(0, 5));
      caller.webSocket.send(first.subarray(0, 3), { fin: false });
      caller.webSocket.ping('still there?');
      expect(String((await once(caller.webSocket, 'pong'))[0])).to.equal('still there?');
      caller.webSocket.send(first.subarray(3));
      caller.send(await caller.channel.toDisplay.encrypt(requests.subarray(5)));
      expect(await caller.reply()).to.include({ id: 2, code: Status.ok });
      expect(await caller.reply()).to.include({ id: 3, code: Status.ok });
      expect(display.globals().brightness).to.equal(7);
    });

    it('get HTTP 400 for anything but an upgrade', async () => {
      const endless = `GET / HTTP/1.1\r\nCookie: ${'a'.repeat(17_000)}`;
      for (const request of ['GET / HTTP/1.1\r\nHost: a\r\n\r\n', 'POST', endless]) {
        const { socket, heard } = await dialTcp(display);
        socket.write(request);
        expect(String(await heard)).to.match(/^HTTP\/1.1 400 /);
      }
    });

    it('are dropped after 2 s of silence in the handshake', async () => {
      const { heard } = await dialTcp(display);
      const caller = new RawCaller(display);
      await caller.next();
      await wait(2100);
      expect(display.globals().connections).to.be.at.most(1);
      expect(await heard).to.have.length(0);
      await expectClose(caller, 4000);
    });

    it('stay while they answer pings, and are dropped once they do not', async () => {
      const caller = await RawCaller.admitted(display);
      const pinged = once(caller.webSocket, 'ping');
      await wait(2100);
      await pinged;
      await display.run(50);
      await wait(4100);
      expect(await caller.request('status')).to.equal(Status.ok);
      caller.tcp.pause();
      await wait(2100);
      await wait(4100);
      await expectUnharmed();
      caller.tcp.resume();
      expect(await caller.closed).to.equal(4000);
    });

    it('cannot keep the owner out, or throw the owner out, by crowding in', async () => {
      const crowd = async () => {
        for (let count = 0; count < 6; count++) {
          await dialTcp(display);
          await new RawCaller(display).next();
        }
      };
      await crowd();
      const owner = await RawCaller.admitted(display);
      await crowd();
      expect(await owner.request('status')).to.equal(Status.ok);
    });

    it('cannot stop the picture by not reading their replies', async () => {
      writeFileSync(join(display.card, 'a.bin'), randomBytes(2048));
      const caller = await RawCaller.admitted(display);
      caller.tcp.pause();
      for (let count = 0; count < 2000; count++) {
        caller.send(await caller.record('read', u32(0), u16(2048), text('/a.bin')));
      }
      const before = await display.run(300);
      const after = await display.run(1000);
      expect(after.playerFrames - before.playerFrames).to.be.at.least(3);
      await eventually(async () => {
        await wait(4100);
        expect(display.globals().connections).to.equal(0);
      });
    });

    it('are told that the display is busy, but only if they have the key', async () => {
      const first = await RawCaller.admitted(display);
      await expectProblem(openPort(display), 'link/network-busy');
      await expectProblem(openPort({ ...display, key: '00'.repeat(32) }), 'link/network-wrong-key');
      expect(await first.request('status')).to.equal(Status.ok);
    });

    it('give way to a cable, until it has been quiet for 5 s', async () => {
      const caller = await RawCaller.admitted(display);
      expect((await new RawHost(display).hello()).status).to.equal('ok');
      expect(await caller.closed).to.equal(4003);
      await expectProblem(openPort(display), 'link/network-cable');
      await wait(CABLE_IN_USE_MS);
      await expectUnharmed();
    });

    it('cannot carry on the session of an earlier connection', async () => {
      const first = await RawCaller.admitted(display);
      first.tcp.destroy();
      await display.waitForGlobals(({ connections }) => connections === 0);
      const second = await RawCaller.admitted(display, { greets: false });
      expect(await second.request('status')).to.equal(Status.noSession);
    });

    it('are told of a restart after its reply, and find the key kept', async () => {
      const caller = await RawCaller.admitted(display);
      expect(await caller.request('restart')).to.equal(Status.ok);
      expect(await caller.closed).to.equal(1001);
      await display.waitForGlobals(({ restarts, port }) => restarts === 1 && port > 0);
      await expectUnharmed();
    });

    it('leave no memory behind', async () => {
      const { heapUsed } = display.globals();
      const caller = await RawCaller.admitted(display);
      const isAdmitted = (now) =>
        now.heapUsed - heapUsed >= 5000 && now.heapUsed - heapUsed <= 6000;
      await display.waitForGlobals(isAdmitted);
      caller.webSocket.close();
      await display.waitForGlobals((now) => now.connections === 0 && now.heapUsed === heapUsed);
    });

    it('are turned away, and the display lives, where its heap is full', async () => {
      const short = await start({ heapSize: 13_000 });
      await expectProblem(openPort(short), 'link/network-unreachable');
      await short.waitForGlobals(({ connections, heapUsed }) => connections + heapUsed === 0);
    });
  });
}
