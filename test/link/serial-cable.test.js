import { PortError } from '../../src/link/ports/port-error.ts';
import { openSerialCable } from '../../src/link/serial-cable.ts';
import { eventually, expect, expectProblem } from '../support/expect.js';
import { reachPhase, recordLog, recordPhases } from './support/cable.js';
import { ModelSerial } from './support/model-serial.js';

describe('A Web Serial cable', () => {
  let serial;
  let cable;

  beforeEach(() => (serial = new ModelSerial()));
  afterEach(() => cable?.close());

  const open = async (options) => (cable = await openSerialCable(serial, options));
  const failure = (opening) => expect(opening).to.be.rejectedWith(PortError);

  describe('choosing', () => {
    it('uses the one permitted display without the chooser', async () => {
      const modem = serial.plug(0x1234, 1);
      const display = serial.plug();
      await open();
      expect([modem.isOpen, display.isOpen]).to.deep.equal([false, true]);
      expect(serial.choosers).to.deep.equal([]);
      expect(cable.state.value).to.deep.equal({
        phase: 'listening',
        usb: { vendorId: 0x303a, productId: 0x80d3 },
      });
    });

    it('asks which of two, and filters by vendor only', async () => {
      serial.plug();
      serial.choice = serial.plug(0x2e8a, 0xf00a);
      await open();
      expect(serial.choice.isOpen).to.equal(true);
      const filters = [{ usbVendorId: 0x303a }, { usbVendorId: 0x2e8a }];
      expect(serial.choosers).to.deep.equal([{ filters }]);
    });

    it('asks on request, although one is permitted', async () => {
      serial.choice = serial.plug();
      await open({ choose: true });
      expect(serial.choosers).to.have.length(1);
    });
  });

  describe('failing to open', () => {
    it('names browsers that work', async () => {
      expect((await failure(openSerialCable(undefined))).code).to.equal('link/port-unsupported');
    });

    it('suggests cable, socket and permission after a dismissed chooser', async () => {
      expect((await failure(open())).code).to.equal('link/port-not-chosen');
    });

    it('tells a blocked chooser from a dismissed one', async () => {
      serial.requestPort = () => Promise.reject(new DOMException('', 'SecurityError'));
      expect((await failure(open())).kind).to.equal('blocked');
    });

    it('waits for a port that is busy for a moment', async () => {
      serial.plug().refusals = 1;
      await open();
      expect(serial.permitted[0].isOpen).to.equal(true);
    });

    it('says what may hold a port that stays busy', async () => {
      serial.plug().refusals = Infinity;
      expect((await failure(open())).code).to.equal('link/port-busy');
    });
  });

  describe('with a device that never reads', () => {
    it('passes on the log, also after an overrun', async () => {
      const port = serial.plug();
      const log = recordLog(await open());
      const phases = recordPhases(cable);
      port.print('Grüße\n');
      await eventually(() => expect(log()).to.equal('Grüße\n'));
      port.fail('BufferOverrunError');
      port.print('more');
      await eventually(() => expect(log()).to.equal('Grüße\nmore'));
      expect(phases).to.deep.equal([]);
    });

    it('frees the port although a write is stuck, and opens it again', async () => {
      const port = serial.plug();
      await open();
      await eventually(() => expect(port.writes).to.equal(1));
      await cable.close();
      expect(port.isOpen).to.equal(false);
      await open();
      expect(port.isOpen).to.equal(true);
    });

    it('takes the port back under other ids, and leaves a second display alone', async () => {
      const other = serial.plug();
      serial.choice = serial.plug();
      const log = recordLog(await open());
      serial.unplug(serial.choice);
      await reachPhase(cable, 'away');
      const returned = serial.plug(0x303a, 0x1001);
      returned.refusals = 2;
      await reachPhase(cable, 'listening');
      returned.print('back');
      await eventually(() => expect(log()).to.equal('back'));
      expect(cable.state.value.usb.productId).to.equal(0x1001);
      expect([other.isOpen, serial.choice.isOpen]).to.deep.equal([false, false]);
    });

    it('takes a port that needs a new permission once the owner has chosen it', async () => {
      const first = serial.plug();
      await open();
      serial.unplug(first);
      await reachPhase(cable, 'away');
      expect((await failure(cable.reconnect())).code).to.equal('link/port-not-chosen');

      serial.choice = serial.plugUnpermitted();
      serial.choice.refusals = Infinity;
      await eventually(() => expectProblem(cable.reconnect(), 'link/port-busy'));
      serial.choice.refusals = 0;
      await reachPhase(cable, 'listening');
      expect(serial.choice.isOpen).to.equal(true);
    });

    it('lets go of a port that opens while the cable is being closed', async () => {
      const first = serial.plug();
      await open();
      serial.unplug(first);
      const second = serial.plug();
      const reallyOpen = second.open.bind(second);
      await new Promise((resolve) => {
        second.open = (options) => reallyOpen(options).then(() => resolve(void cable.close()));
      });
      await eventually(() => expect(second.isOpen).to.equal(false));
    });
  });

  describe('never resets a board:', () => {
    it('it leaves the lines of a TinyUSB port alone, and avoids 1200 baud', async () => {
      const port = serial.plug();
      await open();
      expect(port.options.baudRate).to.equal(115_200);
      await cable.close();
      expect(port.signals).to.deep.equal([]);
    });

    it('it lowers RTS before DTR on the ESP32’s built-in port', async () => {
      const port = serial.plug(0x303a, 0x1001);
      await open();
      expect(port.signals).to.deep.equal([]);
      await cable.close();
      expect(port.signals).to.deep.equal([{ requestToSend: false }, { dataTerminalReady: false }]);
    });
  });
});
