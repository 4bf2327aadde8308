import { PortError } from '../../src/link/ports/port-error.ts';
import { openWebUsbCable } from '../../src/link/webusb-cable.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { cardContract } from '../card/card-contract.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { connectionOf, reachPhase, recordLog, recordPhases } from './support/cable.js';
import { startDemoDevice } from './support/demo-device.js';
import { modelUsb } from './support/model-usb.js';

describe('A WebUSB cable', () => {
  let device;
  let usb;
  let cable;

  beforeEach(async () => {
    device = await startDemoDevice();
    usb = modelUsb(device.write);
    device.output.subscribe(usb.emit);
  });

  afterEach(async () => {
    await cable?.close();
    await device.stop();
  });

  const connect = async () => connectionOf((cable = await openWebUsbCable(usb)));

  cardContract(async () => (await connect()).card);

  it('raises and lowers both lines together, which resets no board', async () => {
    await connect();
    await cable.close();
    expect(usb.board).to.deep.include({ lineStates: [3, 0], baudRate: 115_200, opened: false });
  });

  it('connects again without the chooser', async () => {
    await (await connect()).close();
    usb.requestDevice = () => expect.fail('the chooser opened');
    expect(await (await connect()).control.status()).to.include({ model: 'rd56c' });
  });

  for (const sendsEmptyPackets of [true, false]) {
    const ending = sendsEmptyPackets ? 'an empty packet' : 'nothing after it';
    it(`gets output that fills its last packet, with ${ending}`, async () => {
      usb.sendsEmptyPackets = sendsEmptyPackets;
      await connect();
      await device.stop();
      const [log, phases] = [recordLog(cable), recordPhases(cable)];
      for (const letter of 'ab') {
        usb.emit(utf8(letter.repeat(128)));
        await eventually(() => expect(log()).to.include(letter.repeat(128)));
      }
      expect(phases).to.deep.equal([]);
    });
  }

  it('does not pile up transfers during a long read', async () => {
    const { card } = await connect();
    await card.write('/a.bin', randomBytes(100_000));
    expectSameBytes(await card.read('/a.bin'), randomBytes(100_000));
    expect(usb.board.reads.length).to.be.within(1, 16);
  });

  it('finishes a write across an unplugging', async () => {
    const connection = await connect();
    const file = randomBytes(200_000);
    const onProgress = (done) => done > 50_000 && usb.board === first && usb.unplug();
    const first = usb.board;
    const writing = connection.card.write('/a.bin', file, { onProgress });
    await reachPhase(cable, 'away');
    usb.plug();
    await writing;
    expect(await connectionOf(cable)).to.equal(connection);
    expectSameBytes(await connection.card.read('/a.bin'), file);
  });

  it('opens the device again after a failed read', async () => {
    const { control } = await connect();
    const phases = recordPhases(cable);
    usb.board.failReads('NetworkError');
    await eventually(() => expect(phases).to.deep.equal(['away', 'listening', 'connected']));
    expect(await control.status()).to.include({ model: 'rd56c' });
  });

  it('opens the device again after a stalled write', async () => {
    const { control } = await connect();
    usb.board.transferOut = async () => {
      delete usb.board.transferOut;
      return { status: 'stall' };
    };
    expect(await control.status()).to.include({ model: 'rd56c' });
    expect(usb.board.lineStates).to.deep.equal([3, 0, 3]);
  });

  it('explains a port that the phone holds, and lets go of the device', async () => {
    usb.heldByKernel = true;
    const error = await expect(openWebUsbCable(usb)).to.be.rejectedWith(PortError);
    expect(error.code).to.equal('link/port-claimed');
    expect(usb.board.opened).to.equal(false);
  });

  it('tells an empty chooser from a browser without WebUSB', async () => {
    usb.unplug();
    await expect(openWebUsbCable(usb)).to.be.rejectedWith('link/port-not-chosen');
    await expect(openWebUsbCable(undefined)).to.be.rejectedWith('link/port-unsupported');
  });
});
