import { CARD_CAPABILITIES, Connection } from '../../src/connection/connection.ts';
import { FileManager } from '../../src/files/file-manager.ts';
import { encodeRdc } from '../../src/rdc/codec.ts';
import { TransferQueue } from '../../src/transfers/transfer-queue.ts';
import { expect } from '../support/expect.js';
import { cardWith } from './cards.js';

const label = () => 'Working';

describe('FileManager', () => {
  let card, queue, manager, reloads;
  const names = () => manager.state.value.entries.map(({ name }) => name);

  beforeEach(async () => {
    const frames = [1, 2].map((level) => new Uint8Array(110 * 110 * 3).fill(level));
    const picture = encodeRdc({ width: 110, height: 110, frames });
    card = await cardWith({
      '/a10.rdc': picture,
      '/A9.rdc': '',
      '/z/y/': '',
      '/.rdlink/twin0': '',
    });
    queue = new TransferQueue();
    reloads = 0;
    const control = { reloadSettings: async () => reloads++ };
    manager = new FileManager(new Connection({ card, control, can: CARD_CAPABILITIES }), queue);
    await manager.refresh();
  });

  it('lists folders first, counts in names, and hides RdLink’s folder', () => {
    expect(names()).to.deep.equal(['z', 'A9.rdc', 'a10.rdc']);
  });

  it('shows the folder asked for last', async () => {
    await Promise.all([manager.open('/z/y'), manager.open('/z')]);
    expect(names()).to.deep.equal(['y']);
  });

  it('steps out of a folder that has gone', async () => {
    await manager.open('/z/y');
    await manager.change(label, (own) => own.remove('/z/y'));
    expect(manager.state.value).to.deep.include({ folder: '/z', entries: [] });
  });

  it('has a running display take up changed settings, and only those', async () => {
    await manager.change(label, (own) => cardWith({ '/notes.txt': '' }, own));
    expect(reloads).to.equal(0);
    await manager.change(label, (own) => cardWith({ '/Variables/timeZone.txt': '' }, own));
    expect(reloads).to.equal(1);
  });

  it('reads one frame for a thumbnail, after the transfers on a slow card', async () => {
    const events = [];
    const read = card.read.bind(card);
    card.slow = true;
    const connection = new Connection({ card, can: CARD_CAPABILITIES });
    card.read = (path, options) => (events.push(options.length), read(path, options));
    void queue.run(connection, label, async () => (await card.list('/'), events.push('sent')));
    const { thumbnails } = new FileManager(connection, queue).state.value;
    const { signal } = new AbortController();
    const picture = await thumbnails.firstFrame('/a10.rdc', signal);
    expect(picture.frames.map((frame) => frame[0])).to.deep.equal([1]);
    expect(await thumbnails.firstFrame('/a10.rdc', signal)).to.equal(picture);
    expect(events).to.deep.equal(['sent', 18_162]);
    expect(await thumbnails.firstFrame('/A9.rdc', signal)).to.equal(undefined);
  });
});
