import { ribbons } from '../../../src/artwork/scenes/ribbons.ts';
import { artworkFile } from '../../../src/artwork/draw.ts';
import { Command } from '../../../src/link/protocol/codes.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { expect, expectProblem, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';

const SIZE = 100_000;
/** Four fifths of the way through such a file. */
const LATE_BLOCK = 20;

export function transferConformance(bench) {
  let seed = 0;
  let file;

  /** Writes a file, checks it, and gives the share of its size that went over the wire. */
  async function cost(bytes, path = '/a.bin') {
    const before = bench.wire.bytesSent;
    await bench.card.write(path, bytes);
    const sent = bench.wire.bytesSent - before;
    expectSameBytes(await bench.card.read(path), bytes);
    return sent / bytes.length;
  }

  describe('Transfers', () => {
    beforeEach(() => (file = randomBytes(SIZE, ++seed)));

    it('compress an animation', async () => {
      expect(await cost(await artworkFile(ribbons))).to.be.below(0.5);
    });

    it('skip an identical file, but not one that differs in a single bit', async () => {
      expect(await cost(file)).to.be.within(1, 1.05);
      expect(await cost(file)).to.be.below(0.01);
      expect(await cost(file.with(9, file[9] ^ 1))).to.be.above(1);
    });

    it('resume by themselves after a replug', async () => {
      bench.wire.before(Command.write, LATE_BLOCK, () => bench.wire.replug());
      expect(await cost(file)).to.be.within(1, 1.25);
    });

    it('resume when the file is sent again after a reload', async () => {
      bench.wire.before(Command.write, LATE_BLOCK, () => bench.cable.close());
      await expectProblem(bench.card.write('/a.bin', file), 'connection/closed');
      await bench.loadPage();
      expect(await cost(file)).to.be.below(0.4);
    });

    it('start again by themselves after a power cut', async () => {
      bench.wire.before(Command.write, LATE_BLOCK, () => bench.device.powerCycle());
      expect(await cost(file)).to.be.above(1.5);
    });

    it('keep the old file when cancelled half way', async () => {
      await bench.card.write('/a.bin', utf8('old'));
      const controller = new AbortController();
      bench.wire.before(Command.write, LATE_BLOCK, () => controller.abort());
      await expect(bench.card.write('/a.bin', file, controller)).to.be.rejectedWith('aborted');
      expect(await bench.card.read('/a.bin')).to.deep.equal(utf8('old'));
    });

    it('report what really happened when cancelled at the last moment', async () => {
      await bench.card.write('/a.bin', utf8('old'));
      const controller = new AbortController();
      bench.wire.before(Command.commit, 1, () => controller.abort());
      const [{ status }] = await Promise.allSettled([bench.card.write('/a.bin', file, controller)]);
      expectSameBytes(await bench.card.read('/a.bin'), status === 'fulfilled' ? file : utf8('old'));
    });

    it('let other work through meanwhile', async () => {
      const { card, control, wire } = bench;
      const finished = [];
      const meanwhile = async () => {
        await control.setBrightness(31);
        await card.makeFolder('/meanwhile');
        await card.rename('/meanwhile', '/Meanwhile');
        await card.list('/');
        finished.push('others');
      };
      wire.before(Command.write, 2, meanwhile);
      await cost(file);
      expect(finished).to.deep.equal(['others']);
      expect(await control.status()).to.include({ brightness: 31 });
    });

    it('never read half of one version and half of the next', async () => {
      await bench.card.write('/a.bin', file);
      const [read] = await Promise.all([
        bench.card.read('/a.bin'),
        bench.card.write('/a.bin', new Uint8Array(SIZE)),
      ]);
      expectSameBytes(read, file);
    });

    it('refuse RdLink’s own folder and over-long paths', async () => {
      for (const path of ['/.RdLink/settings', `/${'é'.repeat(200)}/${'é'.repeat(200)}`]) {
        await expectProblem(bench.card.write(path, file), 'card/bad-path');
      }
    });

    it('list a folder of 2,000 files', async () => {
      const names = Array.from({ length: 2000 }, (_, index) => `A picture, number ${index}.rdc`);
      await bench.card.makeFolder('/many');
      for (const name of names) await bench.device.putFile(`/many/${name}`, utf8('a'));
      const listed = await bench.card.list('/many');
      expect(listed.map(({ name }) => name).sort()).to.deep.equal(names.sort());
    });
  });
}
