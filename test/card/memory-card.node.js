import { MemoryCard } from '../../src/card/memory-card.ts';
import { expect, expectProblem } from '../support/expect.js';
import { cardContract } from './card-contract.js';

describe('MemoryCard', () => {
  cardContract(() => new MemoryCard(1_000_000));

  it('refuses a file that does not fit', async () => {
    const card = new MemoryCard(10);
    await card.write('/a.bin', new Uint8Array(6));
    await expectProblem(card.write('/b.bin', new Uint8Array(6)), 'card/full');
    expect(await card.space()).to.deep.equal({ total: 10, free: 4 });
  });
});
