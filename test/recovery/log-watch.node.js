import { mock } from 'node:test';
import { ConnectionManager } from '../../src/connection/connection-manager.ts';
import { LogWatch } from '../../src/recovery/log-watch.ts';
import { guidanceFor, suitsBootRom } from '../../src/recovery/log/guidance.ts';
import { symptomsOf } from '../../src/recovery/log/symptoms.ts';
import { Emitter, Store } from '../../src/support/store.ts';
import { expect } from '../support/expect.js';
import { seededRandom } from '../support/random.js';
import * as logs from './stock-logs.js';

const { lines, ticks, rd56cStart, picoStart, UNSET } = logs;
const ESP32 = { vendorId: 0x303a, productId: 0x1001 };
const PICO = { vendorId: 0x2e8a, productId: 0x000a };

function listenTo(usb = ESP32) {
  const connections = new ConnectionManager();
  const watch = new LogWatch(connections);
  const state = new Store({ phase: 'listening', usb });
  const log = new Emitter();
  const random = seededRandom(5);
  connections.useCable({ state, log, close: async () => {} });
  return {
    connections,
    watch,
    verdict: () => watch.verdict.value,
    symptoms: () =>
      symptomsOf(watch.capture.value.evidence, watch.verdict.value.model).map((s) => s.title),
    hear(text, seconds = 0) {
      for (const piece of logs.inPieces(text, random)) log.emit(piece);
      mock.timers.tick(seconds * 1000);
      return this;
    },
    replug(ids = usb) {
      state.set({ phase: 'away' });
      state.set({ phase: 'listening', usb: ids });
      return this;
    },
  };
}

describe('LogWatch', () => {
  beforeEach(() => mock.timers.enable({ apis: ['Date', 'setInterval'] }));
  afterEach(() => mock.timers.reset());

  describe('says what is on the cable', () => {
    const crashing = (logs.ROM_START + rd56cStart() + ticks(1) + logs.CRASH).repeat(3);
    const cases = [
      ['An RD56c with stock firmware', ESP32, rd56cStart() + ticks(3), 3],
      ['An RD56c with stock firmware', ESP32, ticks(1), 3],
      ['A Pico display with stock firmware', PICO, ticks(3), 3],
      ['A Pico display with stock firmware', {}, picoStart() + ticks(3), 3],
      ['A Pico display with stock firmware', ESP32, ticks(3, { each: '++++++++++' }), 3],
      ['The cable is in the RD56c’s wrong socket', PICO, logs.LED_CHIP, 0],
      ['The chip is waiting in its boot loader', ESP32, logs.BOOT_LOADER, 0],
      ['The chip is waiting in its boot loader', ESP32, lines('waiting for download'), 0],
      ['The chip is waiting in its boot loader', { ...ESP32, productId: 9 }, '', 0],
      ['The chip is waiting in its boot loader', ESP32, ticks(9) + logs.BOOT_LOADER, 0],
      ['An RD56c is in a restart loop', ESP32, crashing, 0],
      ['An RD56c is in a restart loop', ESP32, logs.ROM_START.repeat(4), 0],
      ['A Pico display is in a restart loop', PICO, picoStart().repeat(3), 0],
      ['An RD56c does not finish starting', ESP32, rd56cStart(), 45],
      ['The cable is silent', ESP32, '', 4],
      ['This does not sound like a display', ESP32, lines('$GPGGA,1', '$GPGGA,2'), 6],
    ];
    for (const [title, usb, log, seconds] of cases) {
      it(`${title}, within ${seconds} s`, () => {
        expect(listenTo(usb).hear(log, seconds).verdict()).to.include({ title, settled: true });
      });
    }
  });

  it('leaves RdLink the time of a slow start to answer', () => {
    const [early, late] = rd56cStart({ wifi: 'failed' }).split(/(?=Wifi connection failed)/);
    const cable = listenTo().hear(early, 14);
    expect(cable.verdict()).to.include({ title: 'An RD56c is starting', settled: false });
    expect(cable.hear(late + ticks(2), 2).verdict().settled).to.equal(false);
    expect(listenTo().hear('.....', 10).verdict().settled).to.equal(false);
  });

  it('takes neither resets nor one crash for a restart loop', () => {
    const cable = listenTo();
    for (let press = 0; press < 4; press++) cable.replug().hear(rd56cStart() + ticks(6), 6);
    cable.hear(logs.CRASH + logs.ROM_START + rd56cStart() + ticks(3), 3);
    expect(cable.verdict().kind).to.equal('stock');
  });

  it('sees a restart loop in a port that keeps vanishing, and its end', () => {
    const cable = listenTo().replug().replug().replug();
    expect(cable.verdict().kind).to.equal('restart-loop');
    expect(cable.hear(rd56cStart() + ticks(6), 6).verdict().kind).to.equal('stock');
  });

  it('blames the power supply for a loop of brownouts', () => {
    const start = logs.ROM_START + lines('Brownout detector was triggered');
    const cable = listenTo().hear(start.repeat(4));
    const { text } = guidanceFor(cable.verdict(), cable.watch.capture.value.evidence);
    expect(text).to.include('supply voltage');
  });

  it('follows the cable from the wrong socket, and out of the boot loader', () => {
    const cable = listenTo(PICO).hear(logs.LED_CHIP, 3);
    expect(suitsBootRom(cable.verdict())).to.equal(false);
    expect(cable.replug(ESP32).hear(logs.BOOT_LOADER, 3).verdict().kind).to.equal('boot-loader');
    expect(cable.replug(ESP32).hear(rd56cStart()).verdict().kind).to.equal('starting');
    expect(suitsBootRom(cable.hear(ticks(3), 3).verdict())).to.equal(true);
  });

  describe('diagnoses', () => {
    const [CARD, NO_WIFI, JOIN, OPEN, CLOCK, PICTURE] = [
      'The SD card is missing or unreadable',
      'No Wi-Fi network is saved',
      'Joining the Wi-Fi network failed',
      'The display has opened its own access point',
      'The clock was never set',
      'A picture is missing from the card',
    ];
    const unset = ticks(6, UNSET);
    const blank = ticks(6, { each: logs.NO_PICTURE });
    const failed = rd56cStart({ wifi: 'failed' });
    const cases = {
      'a healthy RD56c': [rd56cStart() + ticks(2, UNSET) + ticks(6), []],
      'a healthy Pico display': [picoStart() + ticks(6, { each: '+++' }), []],
      'a clock that is about to be set': [rd56cStart() + ticks(3, UNSET), []],
      'no card': [rd56cStart({ card: false }) + logs.NO_PICTURE + unset, [CARD, OPEN, CLOCK]],
      'a new card': [rd56cStart({ wifi: 'none' }) + unset, [NO_WIFI, OPEN, CLOCK]],
      'a wrong password': [failed + unset, [JOIN, OPEN, CLOCK]],
      'a capture from mid-join': [
        failed.slice(failed.indexOf('..Wifi')) + unset,
        [JOIN, OPEN, CLOCK],
      ],
      'no time server': [rd56cStart() + ticks(6, { date: '31.12.1969' }), [CLOCK]],
      'a missing picture': [rd56cStart() + blank, [PICTURE]],
      'a password in disguise': [rd56cStart({ password: 'Card Mount Failed' }) + ticks(6), []],
      'a Pico display’s new card': [
        picoStart({ wifi: 'none' }) + ticks(6, { ...UNSET, each: `+${logs.NO_PICTURE}` }),
        [NO_WIFI, 'The display’s access point is not called “RD56m”', CLOCK, PICTURE],
      ],
    };
    for (const [name, [log, titles]] of Object.entries(cases)) {
      it(name, () => expect(listenTo().hear(log).symptoms()).to.deep.equal(titles));
    }

    it('a Pico display that is plugged in again as late as its join', () => {
      const cable = listenTo(PICO).hear(picoStart({ wifi: 'failed' }) + unset, 6);
      const [, late] = picoStart().split('connecting to');
      expect(
        cable
          .replug()
          .hear(late + ticks(6))
          .symptoms(),
      ).to.deep.equal([]);
    });

    it('only the latest start, even one whose first lines were missed', () => {
      const cable = listenTo().hear(failed + unset, 6);
      expect(cable.replug().symptoms()).to.include(JOIN);
      expect(cable.hear(rd56cStart().slice(30) + ticks(6)).symptoms()).to.deep.equal([]);
    });
  });

  it('keeps the log after a disconnect, until the next cable', async () => {
    const { connections, watch } = listenTo().hear(ticks(5), 5);
    await connections.disconnect();
    expect(watch.verdict.value.settled).to.equal(false);
    expect(watch.capture.value.rows[0]).to.include({ kind: 'clock', times: 5 });
    const state = new Store({ phase: 'listening', usb: ESP32 });
    connections.useCable({ state, log: new Emitter(), close: async () => {} });
    expect(watch.capture.value.rows).to.deep.equal([]);
  });
});
