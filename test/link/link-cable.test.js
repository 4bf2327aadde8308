import { Command } from '../../src/link/protocol/codes.ts';
import { text, u16, u8 } from '../../src/link/protocol/fields.ts';
import { Responder } from '../../src/demo/responder.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { Emitter } from '../../src/support/store.ts';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { connectionOf, reachPhase, recordPhases } from './support/cable.js';
import { startDemoDevice } from './support/demo-device.js';
import { QUICK, Wire } from './support/wire.js';

const drop = () => {};

/** A display from the future, which knows only how to greet, and joins for ever. */
function strangeDevice() {
  const output = new Emitter();
  const limits = [512, 256, 256, 0].map(u16);
  const hello = () => [u8(9), ...limits, ...['rd99', '9.0.0', 'other', 'new field'].map(text)];
  const handlers = { [Command.hello]: hello, [Command.join]: () => new Promise(() => {}) };
  const responder = new Responder(handlers, (frame) => output.emit(frame));
  return { output, write: (bytes) => responder.receive(bytes) };
}

describe('The cable', () => {
  let device;
  let wire;

  beforeEach(async () => {
    device = await startDemoDevice();
    wire = new Wire(device);
  });

  afterEach(async () => {
    await wire.close();
    await device.stop();
  });

  async function connect(timing) {
    const cable = wire.openCable({ ...QUICK, ...timing });
    const connection = await connectionOf(cable);
    const { card, control, way, model } = connection;
    return { cable, connection, card, control, way, model };
  }

  it('waits out a start of any length', async () => {
    wire.toDisplay = drop;
    wire.before(Command.hello, 12, () => wire.mend());
    const { way, model } = await connect({ retryMs: 5, patienceMs: 25, slowProbeMs: 10 });
    expect({ way, model }).to.deep.equal({ way: 'usb', model: 'rd56c' });
  });

  it('notices a restart that left the port in place', async () => {
    const { cable, connection } = await connect({ heartbeatMs: 10 });
    const phases = recordPhases(cable);
    await device.powerCycle();
    await eventually(() => expect(phases).to.deep.equal(['away', 'listening', 'connected']));
    expect(cable.state.value.connection).to.equal(connection);
  });

  it('does not look connected to a display that has hung', async () => {
    const { cable } = await connect({ heartbeatMs: 10, heartbeatPatienceMs: 100 });
    wire.toHost = drop;
    await reachPhase(cable, 'listening');
    wire.mend();
    await reachPhase(cable, 'connected');
  });

  it('takes a restart that swallowed its reply for a success', async () => {
    const { cable, control } = await connect();
    wire.before(Command.restart, 1, () => (wire.toHost = drop));
    const restarting = control.restart();
    device.output.subscribe((bytes) => bytes[0] === 's'.charCodeAt(0) && wire.mend());
    await restarting;
    await reachPhase(cable, 'connected');
  });

  it('holds a call while the display is away', async () => {
    const { cable, card } = await connect();
    wire.unplug();
    await reachPhase(cable, 'away');
    const writing = card.write('/a.txt', utf8('a'));
    wire.plug(device);
    await writing;
    expect(await card.read('/a.txt')).to.deep.equal(utf8('a'));
  });

  it('still sends a restart that was waiting its turn when the cable came out', async () => {
    const { control } = await connect();
    const sent = [];
    wire.requests.subscribe(({ code }) => sent.push(code));
    wire.before(Command.scan, 2, () => wire.replug());
    await Promise.all([control.scan(), control.restart()]);
    expect(sent).to.include(Command.restart);
  });

  it('gives up on a display that stays busy without getting anywhere', async () => {
    wire.plug(strangeDevice());
    const { control } = await connect({ retryMs: 5, patienceMs: 2000 });
    const joining = control.join({ name: utf8('Home'), password: utf8('') });
    await expect(joining).to.be.rejectedWith('link/silent');
  });

  it('gives up on a display that stays away', async () => {
    const { card } = await connect({ returnMs: 50 });
    wire.before(Command.write, 3, () => wire.unplug());
    await expect(card.write('/a.bin', randomBytes(50_000))).to.be.rejectedWith('link/gone');
  });

  it('gives up on work that restarts the display every time', async () => {
    const { card } = await connect();
    wire.requests.subscribe(({ code }) => code === Command.commit && wire.replug());
    await expect(card.write('/a.txt', utf8('a'))).to.be.rejectedWith('link/unsteady');
  });

  it('gives up on a line that carries no block', async () => {
    const { card } = await connect({ retryMs: 5 });
    wire.toDisplay = (bytes, deliver) => bytes.length < 100 && deliver(bytes);
    await expect(card.write('/a.bin', randomBytes(5000))).to.be.rejectedWith('link/noisy');
  });

  it('falls back to short blocks on a line that loses long ones', async () => {
    const { card } = await connect();
    wire.toDisplay = wire.toHost = (bytes, deliver) => bytes.length < 700 && deliver(bytes);
    await card.write('/a.bin', randomBytes(10_000));
    expectSameBytes(await card.read('/a.bin'), randomBytes(10_000));
  });

  it('ends waiting and running calls when it is cancelled or closed', async () => {
    const { cable, card, control } = await connect();
    wire.toHost = drop;
    const controller = new AbortController();
    const running = expect(control.status()).to.be.rejectedWith('/closed');
    const waiting = card.list('/', { signal: controller.signal });
    controller.abort();
    expect(await expect(waiting).to.be.rejected).to.have.property('name', 'AbortError');
    await cable.close();
    await running;
    await expect(card.stat('/')).to.be.rejectedWith('/closed');
  });

  it('never carries a write over to another display', async () => {
    const { cable, connection, card } = await connect();
    wire.before(Command.write, 3, () => {
      wire.unplug();
      wire.plug(strangeDevice());
    });
    const writing = card.write('/a.bin', randomBytes(50_000));
    await expect(writing).to.be.rejectedWith('connection/other-display');
    expect(await connectionOf(cable)).to.not.equal(connection);
  });

  it('gives another card in the same display a connection of its own', async () => {
    const { cable, connection, card } = await connect();
    await card.makeFolder('/variables');
    await card.write('/variables/ssid.txt', utf8('Home'));
    await connection.checkCard();
    await device.putFile('/variables/ssid.txt', utf8('Work'));
    await expect(connection.checkCard()).to.be.rejectedWith('card/swapped');
    const next = await connectionOf(cable);
    expect(next).to.not.equal(connection);
    expectSameBytes(await next.card.read('/variables/ssid.txt'), utf8('Work'));
  });

  it('connects to a later version, and explains a command that it lacks', async () => {
    wire.plug(strangeDevice());
    const { model, control } = await connect();
    expect(model).to.equal('rd99');
    await expect(control.setMode(1)).to.be.rejectedWith('link/refused');
  });

  it('transfers without any timer firing, so a background tab cannot slow it', async () => {
    const { card } = await connect();
    const file = randomBytes(300_000);
    const { setTimeout } = window;
    window.setTimeout = () => 0;
    try {
      await card.write('/a.bin', file);
      expectSameBytes(await card.read('/a.bin'), file);
    } finally {
      window.setTimeout = setTimeout;
    }
  });
});
