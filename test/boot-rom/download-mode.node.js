import { ConnectAttempt } from '../../src/boot-rom/connect-attempt.ts';
import { ConnectionManager } from '../../src/connection/connection-manager.ts';
import { eventually, expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { TINY_USB, USB_JTAG } from './model/board-model.js';
import { CardImage, expectSameFiles, FAT16 } from './support/card-image.js';
import {
  boardWith,
  connect,
  connectReadOnly,
  expectNoViolations,
  tryToConnect,
} from './support/connect.js';

describe('Download mode', () => {
  let image;

  before(() => (image = new CardImage(FAT16).add({ '/a.txt': 'old' })));
  afterEach(expectNoViolations);

  async function attemptThatNeeds(help, board) {
    const attempt = new ConnectAttempt(new ConnectionManager(), board);
    await eventually(() => expect(attempt.state.value).to.include({ help }));
    return attempt;
  }

  for (const [name, firmwareUsb] of Object.entries({ TinyUSB: TINY_USB, 'USB-JTAG': USB_JTAG })) {
    it(`is entered from firmware on a ${name} port, and left again`, async () => {
      const { board, card, connection } = await tryToConnect(boardWith(image, { firmwareUsb }));
      expect(await card.stat('/a.txt')).to.include({ size: 3 });
      expect(connection.control).to.equal(undefined);
      await connection.close();
      expect(board).to.include({ runs: 'firmware', isOpen: false });
      await expect(card.stat('/a.txt')).to.be.rejectedWith('closed');
      expect(connection.failure.value).to.equal(undefined);
    });
  }

  it('asks for the buttons where the control lines fail, and notices them', async () => {
    const board = boardWith(image, { lacksControlLines: true });
    const attempt = await attemptThatNeeds('press-buttons', board);
    board.pressBootAndReset();
    await attempt.finished;
    expect(attempt.state.value).to.deep.equal({ phase: 'connected' });
  });

  it('asks for permission where the port comes back under a new identity', async () => {
    const board = boardWith(image, { permitted: [TINY_USB] });
    const attempt = await attemptThatNeeds('choose-port', board);
    attempt.cancel();
    await attempt.finished;
    expect((await tryToConnect(board, { choose: true })).card).not.to.equal(undefined);
  });

  it('does not reset a chip that is there already, or one that is not an ESP32', async () => {
    expect((await connectReadOnly(image)).board.levels).to.deep.equal([]);
    const pico = { usbVendorId: 0x2e8a, usbProductId: 0x000a };
    const { board, error } = await tryToConnect(boardWith(image, { firmwareUsb: pico }));
    expect(error).to.include({ kind: 'wrong-socket' });
    expect(board).to.deep.include({ levels: [], isOpen: false });
  });

  it('gets through to a ROM that has heard half a frame', async () => {
    const board = boardWith(image).pressBootAndReset();
    board.rom.receive(Uint8Array.of(1, 0xc0, 2));
    expect((await tryToConnect(board)).error).to.equal(undefined);
    expect(board.levels).to.deep.equal([]);
  });

  it('frees the port when cancelled', async () => {
    const board = boardWith(image, { lacksControlLines: true });
    const attempt = await attemptThatNeeds('press-buttons', board);
    attempt.cancel();
    await attempt.finished;
    expect(attempt.state.value).to.deep.equal({ phase: 'cancelled' });
    expect(board.isOpen).to.equal(false);
  });

  it('is left after the boot button, and ends a write that is under way', async () => {
    const { board, card, connection } = await connect(image);
    const onProgress = () => void connection.close();
    const writing = card.write('/a.txt', randomBytes(50_000), { onProgress });
    await expect(writing).to.be.rejectedWith('closed');
    await connection.close();
    expect(board.runs).to.equal('firmware');
    expectSameFiles(image.files(), { '/a.txt': 'old' });
  });

  it('is left by the reset line where the watchdog fails', async () => {
    const { board, connection } = await tryToConnect(boardWith(image, { watchdogFails: true }));
    await connection.close();
    expect(board.runs).to.equal('firmware');
  });

  it('says what to do where no reset works', async () => {
    const { board, connection } = await connectReadOnly(image, { watchdogFails: true });
    await expect(connection.close()).to.be.rejectedWith('still-in-boot-rom');
    expect(board).to.include({ runs: 'rom', isOpen: false });
  });

  it('notices an unplugged cable at once, and does not claim to have left', async () => {
    const { board, connection } = await connectReadOnly(image);
    board.unplug();
    await eventually(() => expect(connection.failure.value).to.include({ kind: 'link-lost' }));
    await expect(connection.close()).to.be.rejectedWith('still-in-boot-rom');
  });
});
