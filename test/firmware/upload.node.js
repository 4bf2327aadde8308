import { Lz4Compressor } from '../../src/link/protocol/lz4-compressor.ts';
import { eventually, expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { BLOCK } from './raw-host.js';
import { asText, contentsOf, CORES, useWorkbench } from './workbench.js';

const LZ4 = 1;
const HISTORY = 20_480;
const OLD = { '/a.bin': 'old' };

for (const binding of CORES) {
  describe(`RdLink uploads on ${binding}`, () => {
    const { makeCard, connect } = useWorkbench({ binding });
    const bytes = randomBytes(10_000);
    const received = async (reply) => (await reply).fields.u32();

    it('stores each block once and in order, whatever arrives', async () => {
      const card = makeCard(OLD);
      const host = await connect({ card });
      const block = (index) =>
        host.write(index * BLOCK, bytes.slice(index * BLOCK).slice(0, BLOCK));
      await host.begin('/a.bin', bytes);
      const answers = [];
      for (const index of [1, 0, 0, 2, 1]) answers.push(await received(block(index)));
      expect(answers).to.deep.equal([0, BLOCK, BLOCK, BLOCK, 2 * BLOCK]);
      expect(await host.statusOf('commit')).to.equal('badRequest');
      await block(2);
      expect(await host.statusOf('commit')).to.equal('ok');
      expect(contentsOf(card)).to.deep.equal({ '/a.bin': asText(bytes) });
    });

    it('unpacks LZ4 that reaches the whole history back, across a resume', async () => {
      const frame = randomBytes(HISTORY);
      const file = Buffer.concat([frame, frame, frame, new Uint8Array(3001)]);
      const compressor = new Lz4Compressor(file, HISTORY);
      const card = makeCard();
      const host = await connect({ card });
      let sent = 0;
      // Blocks of this size straddle the end of the ring.
      for (let offset = 0; offset < file.length; offset += 3000) {
        await host.hello();
        expect(await received(host.begin('/a.bin', file))).to.equal(offset);
        const block = compressor.block(offset, Math.min(offset + 3000, file.length));
        await host.write(offset, block, LZ4);
        sent += block.length;
      }
      expect(await host.statusOf('commit')).to.equal('ok');
      expect(contentsOf(card)).to.deep.equal({ '/a.bin': asText(file) });
      expect(sent).to.be.below(HISTORY + 1000);
    });

    /** Sends an animation in which each frame repeats parts of itself and of the one before. */
    async function sendAnimation(host, afterBlock = async () => {}) {
      const frame = Buffer.concat([randomBytes(9000), randomBytes(9000), new Uint8Array(150)]);
      const changed = frame.map((byte, index) => (index % 500 ? byte : ~byte));
      const file = Buffer.concat([frame, changed, frame]);
      const compressor = new Lz4Compressor(file, HISTORY);
      await host.begin('/a.bin', file);
      for (let offset = 0; offset < file.length; offset += 3000) {
        const block = compressor.block(offset, Math.min(offset + 3000, file.length));
        await host.write(offset, block, LZ4);
        await afterBlock(offset);
      }
      return { status: await host.statusOf('commit'), file };
    }

    it('has memory for the history only while blocks arrive, and goes on after a pause', async () => {
      const card = makeCard();
      const host = await connect({ card, steppedClock: true });
      const heapUsedAfter = async (runMs) => (await host.display.run(runMs)).heapUsed;
      expect(await heapUsedAfter(1)).to.equal(0);
      const { status, file } = await sendAnimation(host, async (offset) => {
        if (offset !== 21_000) return;
        expect(await heapUsedAfter(1)).to.equal(HISTORY);
        expect(await heapUsedAfter(1100)).to.equal(0);
      });
      expect(status).to.equal('ok');
      expect(contentsOf(card)).to.deep.equal({ '/a.bin': asText(file) });
      expect(await heapUsedAfter(1)).to.equal(0);
    });

    it('takes matches from the card where the heap has no room for the history', async () => {
      const card = makeCard();
      const { status, file } = await sendAnimation(await connect({ card, heapSize: 20_000 }));
      expect(status).to.equal('ok');
      expect(contentsOf(card)).to.deep.equal({ '/a.bin': asText(file) });
    });

    it('gives back the memory of a request that was cut short', async () => {
      const host = await connect({ card: makeCard(), steppedClock: true });
      const frame = host.frame('status');
      host.send(frame.subarray(0, 5));
      // Only between passes: while it replies, the greeting holds as much.
      await eventually(async () => expect((await host.display.run(1)).heapUsed).to.be.above(BLOCK));
      await host.display.skip(10_000);
      expect(await host.display.run(1)).to.include({ heapUsed: 0 });
    });

    it('leaves the last of the heap to the core, and keeps the old file', async () => {
      const card = makeCard(OLD);
      const host = await connect({ card, heapSize: 14_000 });
      expect(await host.upload('/a.bin', bytes)).to.equal('io');
      expect(contentsOf(card)).to.deep.equal(OLD);
    });

    if (binding === 'pico') {
      it('borrows from the far end of the heap, so that nothing settles behind', async () => {
        const host = await connect({ card: makeCard(), steppedClock: true });
        await host.begin('/a.bin', bytes);
        await host.write(0, bytes.subarray(0, BLOCK));
        const { lowestHeapAddress } = await host.display.run(1);
        expect(lowestHeapAddress).to.be.above(82_000 - HISTORY - BLOCK - 64);
      });
    }

    it('refuses a malformed block, and keeps the old file', async () => {
      const blocks = {
        'literals past its end': [0x50, 1, 2],
        'half a distance': [0x10, 1, 1],
        'distance 0': [0x10, 1, 0, 0],
        'a match before the file': [0x10, 1, 2, 0],
        'an endless length': [0x1f, 1, 1, 0, 255],
        'more than a block': [0x1f, 1, 1, 0, ...Array(16).fill(255), 0],
      };
      const card = makeCard(OLD);
      const host = await connect({ card });
      for (const [fault, block] of Object.entries(blocks)) {
        await host.begin('/a.bin', bytes);
        const { status } = await host.write(0, Uint8Array.from(block), LZ4);
        expect(status, fault).to.equal('badRequest');
      }
      expect(contentsOf(card)).to.deep.equal(OLD);
    });

    it('starts afresh for other content, and leaves nothing after a cancel', async () => {
      const card = makeCard(OLD);
      const host = await connect({ card });
      await host.begin('/a.bin', bytes);
      await host.write(0, bytes.subarray(0, BLOCK));
      expect(await received(host.begin('/a.bin', randomBytes(bytes.length, 2)))).to.equal(0);
      await host.request('cancel');
      expect(await host.statusOf('commit')).to.equal('noUpload');
      expect(contentsOf(card)).to.deep.equal(OLD);
    });

    it('keeps the old file wherever the card fills up', async () => {
      for (const capacity of [3, 5000, 9000, 10_010]) {
        const card = makeCard(OLD);
        const host = await connect({ card, capacity });
        expect(await host.upload('/a.bin', bytes), `${capacity}`).to.equal('full');
        expect(await host.statusOf('commit')).to.equal('full');
        expect(contentsOf(card)).to.deep.equal(OLD);
      }
    });

    it('notices a wrong bit by reading back, and keeps the old file', async () => {
      // The longer file's start is read back before its end is sent.
      for (const file of [bytes, randomBytes(50_000)]) {
        const card = makeCard(OLD);
        const host = await connect({ card, corruptAtStep: 3 });
        expect(await host.upload('/a.bin', file)).to.equal('io');
        expect(contentsOf(card)).to.deep.equal(OLD);
      }
    });
  });
}
