import { once } from 'node:events';
import { RDLINK_VERSION } from '../../src/link/protocol/codes.ts';
import { text, u16, u32, u8 } from '../../src/link/protocol/fields.ts';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { BINDINGS } from './host-display.js';
import { BLOCK } from './raw-host.js';
import { contentsOf, useWorkbench } from './workbench.js';

describe('RdLink sessions', () => {
  const { makeCard, start, connect } = useWorkbench();
  const rename = [text('/a.txt'), text('/b.txt')];

  it('gives the bytes of the example in the protocol', async () => {
    const display = await start({ quiet: true });
    display.input.write(Buffer.from('f5f76900000001000000026ee95647f6', 'hex'));
    const [reply] = await once(display.output, 'data');
    expect(reply.toString('hex')).to.equal('02c9808080908080808084b8cbeeea9103');
  });

  it('answers a repeated request again without running it again', async () => {
    const host = await connect({ card: makeCard({ '/a.txt': 'a' }) });
    const frame = host.frame('rename', rename);
    for (let copy = 0; copy < 3; copy++) {
      host.send(frame);
      expect((await host.reply()).status).to.equal('ok');
    }
    expect(await host.statusOf('rename', ...rename)).to.equal('not-found');
  });

  it('drops a request that a newer one has overtaken', async () => {
    const card = makeCard({ '/a.txt': 'a' });
    const host = await connect({ card });
    const late = host.frame('remove', [text('/a.txt')]);
    await host.request('status');
    host.send(late);
    await host.request('status');
    expect(contentsOf(card)).to.deep.equal({ '/a.txt': 'a' });
  });

  it('runs nothing for a session that it does not know, as after a restart', async () => {
    const card = makeCard({ '/a.txt': 'a' });
    const host = await connect({ card });
    await host.request('restart');
    await host.display.waitForGlobals(({ restarts }) => restarts === 1);
    expect(await host.statusOf('rename', ...rename)).to.equal('noSession');
    expect(contentsOf(card)).to.deep.equal({ '/a.txt': 'a' });
  });

  it('finds the next frame after noise, a torn frame and an endless one', async () => {
    const host = await connect();
    const damaged = host.frame('setMode', [u8(3)]);
    damaged[10] ^= 1;
    host.send(randomBytes(1000));
    host.send(damaged);
    host.send(host.frame('setMode', [u8(4), new Uint8Array(BLOCK + 5)]));
    host.send(host.frame('setMode', [u8(5)]).subarray(0, -1));
    expect((await host.hello()).status).to.equal('ok');
    expect(host.display.globals()).to.include({ mode: 0, droppedBytes: 0 });
  });

  it('names what is wrong with a request', async () => {
    const host = await connect({ card: makeCard() });
    expect(await host.statusOf(0x7f)).to.equal('unknown');
    for (const command of ['setMode', 'setClock', 'join', 'stat', 'list', 'read', 'begin']) {
      expect(await host.statusOf(command), command).to.equal('badRequest');
    }
    expect(await host.statusOf('read', u32(0), u16(2049), text('/a'))).to.equal('badRequest');
  });

  it('reports progress on a slow command, and drops it for a new request', async () => {
    const card = makeCard({ '/big.bin': new Uint8Array(10_000_000) });
    const host = await connect({ card, cardSpeed: 100_000 });
    host.send(host.frame('checksum', [text('/big.bin')]));
    const { fields } = await host.reply(host.id, ({ status }) => status === 'busy');
    expect(fields.u32()).to.be.within(1, 9_999_999);
    expect(fields.u32()).to.equal(10_000_000);

    const { passes } = host.display.globals();
    await host.display.waitForGlobals((now) => now.passes > passes);
    expect(await host.statusOf('status')).to.equal('ok');
    expect(host.replies.filter(({ id, status }) => id > 1 && status !== 'busy')).to.have.length(0);
  });

  it('serves requests that are waiting without a pass of loop() for each', async () => {
    const host = await connect({ loopMs: 110 });
    const { passes } = host.display.globals();
    host.send(Buffer.concat(Array.from({ length: 100 }, () => host.frame('status'))));
    await host.reply();
    expect(host.display.globals().passes - passes).to.be.below(20);
  });

  for (const binding of BINDINGS) {
    describe(binding, () => {
      it('introduces itself', async () => {
        const { fields } = await (await connect({ binding, serialNumber: 0xabc })).hello();
        const limits = [fields.u8(), fields.u16(), fields.u16(), fields.u16(), fields.u16()];
        expect(limits).to.deep.equal([1, 8448, 4096, 2048, 20_480]);
        expect(fields.text()).to.equal(binding === 'pico' ? 'rd56m' : 'rd56c');
        expect(fields.text()).to.equal(RDLINK_VERSION);
        expect(fields.text()).to.match(/^0+ABC$/);
      });

      it('takes a whole window, with every byte escaped, while loop() is busy', async () => {
        const host = await connect({ binding, card: makeCard(), loopMs: 110 });
        const bytes = new Uint8Array(BLOCK).fill(0xf5);
        await host.begin('/a.bin', bytes);
        const printed = host.log.length;
        await eventually(() => expect(host.log.length).to.be.above(printed));
        expect((await host.write(0, bytes)).fields.u32()).to.equal(BLOCK);
        expect(host.display.globals().droppedBytes).to.equal(0);
      });

      it('keeps frame and log whole when another task prints in mid-frame', async () => {
        const bytes = randomBytes(2048);
        const card = makeCard({ '/a.bin': bytes });
        const host = await connect({ binding, card, quiet: true, otherTaskPrints: true });
        const { fields } = await host.request('read', u32(0), u16(2048), text('/a.bin'));
        expectSameBytes(fields.rest().subarray(4), bytes);
        expect(host.log).to.match(/^(\[task\]\n){2,}/);
      });

      it('carries on when the host stops reading', async () => {
        const card = makeCard({ '/a.bin': new Uint8Array(2048) });
        const host = await connect({ binding, card, quiet: true });
        host.display.output.pause();
        const read = () => host.frame('read', [u32(0), u16(2048), text('/a.bin')]);
        host.send(
          Buffer.concat([...Array.from({ length: 250 }, read), host.frame('setMode', [u8(2)])]),
        );
        const { passes } = await host.display.waitForGlobals(({ mode }) => mode === 2);
        await host.display.waitForGlobals((now) => now.passes > passes);

        host.display.output.resume();
        await host.hello();
        expect(host.replies.length).to.be.below(250);
      });
    });
  }

  it('is tested against a buffer that does drop bytes beyond the window', async () => {
    const host = await connect();
    host.send(new Uint8Array(30_000));
    const { droppedBytes } = await host.display.waitForGlobals((now) => now.droppedBytes > 0);
    expect(droppedBytes).to.be.at.most(30_000 - 8448);
  });
});
