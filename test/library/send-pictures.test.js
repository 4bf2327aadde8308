import { MemoryCard } from '../../src/card/memory-card.ts';
import { writeWithFolders } from '../../src/card/operations.ts';
import { CARD_CAPABILITIES, Connection } from '../../src/connection/connection.ts';
import { sendPicture, sendPictures } from '../../src/files/send-pictures.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { TransferQueue } from '../../src/transfers/transfer-queue.ts';
import { expect } from '../support/expect.js';

describe('sending pictures', () => {
  let card, send;
  const sentNames = async () => (await card.list('/images')).map(({ name }) => name);
  /** To the app, a swap is the same folder with other content. */
  const swapCard = () => card.write('/variables/ssid.txt', utf8('Shop'));
  async function expectCutOff(sending) {
    await expect(sending).to.be.rejected;
    expect(send.connection.closed.reason.code).to.equal('card/swapped');
  }

  beforeEach(async () => {
    card = new MemoryCard();
    await writeWithFolders(card, '/variables/ssid.txt', utf8('Home'));
    await writeWithFolders(card, '/images/old.rdc', utf8('old'));
    send = {
      connection: new Connection({ way: 'folder', card, can: CARD_CAPABILITIES }),
      transfers: new TransferQueue(),
      label: () => 'Sending',
      onClash: async () => ({ choice: 'replace', forRest: true }),
    };
    await send.connection.checkCard();
  });

  it('gives each name its own file, and goes on past one that fails', async () => {
    const pictures = ['new', 'broken', 'old'].map((name) => ({
      fileName: `${name}.rdc`,
      picture: name,
    }));
    async function* convertAll(inOrder) {
      for (const name of inOrder) yield name === 'broken' ? undefined : utf8(`${name} again`);
    }
    await sendPictures(pictures, convertAll, send);
    expect(await sentNames()).to.have.members(['old.rdc', 'new.rdc']);
    expect(await card.read('/images/old.rdc')).to.deep.equal(utf8('old again'));
  });

  it('writes nothing to a card that came while it converted', async () => {
    const convert = () => swapCard().then(() => utf8('cat'));
    await expectCutOff(sendPicture('cat.rdc', convert, undefined, send));
    expect(await sentNames()).to.deep.equal(['old.rdc']);
  });

  it('writes nothing to a card that came while it waited in the queue', async () => {
    const earlier = Promise.withResolvers();
    void send.transfers.run(send.connection, send.label, () => earlier.promise);
    const sending = sendPicture('cat.rdc', async () => utf8('cat'), undefined, send);
    await sentNames();
    earlier.resolve(await swapCard());
    await expectCutOff(sending);
    expect(await sentNames()).to.deep.equal(['old.rdc']);
  });
});
