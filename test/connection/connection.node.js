import { MemoryCard } from '../../src/card/memory-card.ts';
import { ConnectionManager } from '../../src/connection/connection-manager.ts';
import { CARD_CAPABILITIES, Connection } from '../../src/connection/connection.ts';
import { capabilitiesOf, rdLinkOf } from '../../src/link/capabilities.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect, expectProblem } from '../support/expect.js';

describe('A connection', () => {
  const to = (card) => new Connection({ way: 'folder', card, can: CARD_CAPABILITIES });

  it('does nothing more once another has taken its place', async () => {
    const [card, connections] = [new MemoryCard(), new ConnectionManager()];
    const first = to(card);
    connections.useConnection(first);
    await first.card.write('/a.txt', utf8('a'));
    connections.useConnection(to(new MemoryCard()));

    const calls = {
      list: ['/'],
      stat: ['/a.txt'],
      read: ['/a.txt'],
      write: ['/b.txt', utf8('b')],
      rename: ['/a.txt', '/c.txt'],
      remove: ['/a.txt'],
      makeFolder: ['/d'],
      space: [],
    };
    for (const [method, args] of Object.entries(calls)) {
      await expectProblem(first.card[method](...args), 'connection/closed');
    }
    expect((await card.list('/')).map(({ name }) => name)).to.deep.equal(['a.txt']);
  });

  it('stops a write that is under way', async () => {
    const card = new MemoryCard();
    card.write = (path, bytes, { signal }) =>
      new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    const connection = to(card);
    const writing = expectProblem(connection.card.write('/a.txt', utf8('a')), 'connection/closed');
    await new Promise((resolve) => setTimeout(resolve));
    await connection.close();
    await writing;
  });

  it('trusts a join unless a Pico with RdLink 1.0 reports it, and knows an outdated RdLink', () => {
    const display = (model, libraryVersion) => ({ model, libraryVersion, features: 0 });
    const trusted = (...args) => capabilitiesOf(display(...args)).verifyJoin;
    expect([
      trusted('rd56m', '1.0.0'),
      trusted('rd56m', '1.1.0'),
      trusted('rd56m', '1.10.0'),
      trusted('rd56c', '1.0.0'),
    ]).to.deep.equal([false, true, true, true]);
    const outdated = (version) => rdLinkOf(display('rd56c', version)).outdated;
    expect(['1.1.0', '1.2.0', '2.0.0'].map(outdated)).to.deep.equal([true, false, false]);
  });
});
