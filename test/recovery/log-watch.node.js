import { mock } from 'node:test';
import { ConnectionManager } from '../../src/connection/connection-manager.ts';
import { LogWatch } from '../../src/recovery/log-watch.ts';
import { guidanceFor, isHealthyStock, suitsBootRom } from '../../src/recovery/log/guidance.ts';
import { symptomsOf } from '../../src/recovery/log/symptoms.ts';
import { Emitter, Store } from '../../src/support/store.ts';
import { expect } from '../support/expect.js';
import { seededRandom } from '../support/random.js';
import * as logs from './stock-logs.js';

const { lines, ticks, rd56cStart, olderRd56cStart, picoStart, UNSET } = logs;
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
      symptomsOf(watch.capture.value.evidence, watch.verdict.value.model).map((s) => s.code),
    hear(text, seconds = 0) {
      for (const piece of logs.inPieces(text, random)) log.emit(piece);
      mock.timers.tick(seconds * 1000);
      return this;
    },
    replug(ids = usb, seconds = 0) {
      state.set({ phase: 'away' });
      this.verdictWhileAway = watch.verdict.value;
      mock.timers.tick(seconds * 1000);
      state.set({ phase: 'listening', usb: ids });
      return this;
    },
  };
}

describe('LogWatch', () => {
  beforeEach(() => mock.timers.enable({ apis: ['Date', 'setInterval'] }));
  afterEach(() => mock.timers.reset());

  describe('tells a display that only needs setting up from one in trouble', () => {
    const noHome = { ...UNSET, each: lines('/rdc/gear.rdc: Failed to open file for reading') };
    const cases = {
      'one that works': [true, ESP32, rd56cStart() + ticks(6)],
      'a new RD56c': [true, ESP32, rd56cStart({ wifi: 'none' }) + ticks(6, UNSET)],
      'a new one, heard after its start': [true, ESP32, ticks(6, UNSET)],
      'a new Pico with its published card': [
        true,
        PICO,
        picoStart({ wifi: 'none' }) + ticks(6, noHome),
      ],
      'one with no card': [false, ESP32, rd56cStart({ card: false }) + ticks(6, UNSET)],
      'one that cannot join': [false, ESP32, rd56cStart({ wifi: 'failed' }) + ticks(6, UNSET)],
      'one that misses a picture': [false, ESP32, ticks(6, { each: logs.NO_PICTURE })],
      'the LED chip': [false, PICO, logs.LED_CHIP],
    };
    for (const [name, [isHealthy, usb, log]] of Object.entries(cases)) {
      it(name, () => {
        const { watch, verdict } = listenTo(usb).hear(log, 3);
        expect(isHealthyStock(verdict(), watch.capture.value.evidence)).to.equal(isHealthy);
      });
    }
  });

  describe('says what is on the cable', () => {
    const crashing = (logs.ROM_START + rd56cStart() + ticks(1) + logs.CRASH).repeat(3);
    const cases = [
      ['stock', 'rd56c', ESP32, rd56cStart() + ticks(3), 3],
      ['stock', 'rd56c', ESP32, ticks(1), 3],
      ['stock', 'rd56m', PICO, ticks(3), 3],
      ['stock', 'rd56m', {}, picoStart() + ticks(3), 3],
      ['stock', 'rd56m', ESP32, ticks(3, { each: '++++++++++' }), 3],
      ['stock', 'rd56c', ESP32, olderRd56cStart(), 4],
      ['stock', 'rd56c', ESP32, olderRd56cStart({ wifi: 'failed' }), 60],
      ['stock', 'rd56c', ESP32, logs.NO_PICTURE, 7],
      ['stock', 'rd56c', ESP32, lines('/images/logo.rdc').repeat(9), 7],
      ['restart-loop', 'rd56c', ESP32, (olderRd56cStart() + logs.CRASH).repeat(3), 0],
      ['stuck', 'rd56c', ESP32, rd56cStart() + lines('icon: 0', 'temp: 0.0 C'), 45],
      ['wrong-socket', 'rd56m', PICO, logs.LED_CHIP, 0],
      ['boot-loader', 'rd56c', ESP32, logs.BOOT_LOADER, 0],
      ['boot-loader', 'rd56c', ESP32, lines('waiting for download'), 0],
      ['boot-loader', 'rd56c', { ...ESP32, productId: 9 }, '', 0],
      ['boot-loader', 'rd56c', ESP32, ticks(9) + logs.BOOT_LOADER, 0],
      ['restart-loop', 'rd56c', ESP32, crashing, 0],
      ['restart-loop', 'rd56c', ESP32, logs.ROM_START.repeat(4), 0],
      ['restart-loop', 'rd56m', PICO, picoStart().repeat(3), 0],
      ['stuck', 'rd56m', PICO, picoStart(), 75],
      ['stuck', 'rd56c', ESP32, rd56cStart(), 45],
      ['silence', 'rd56c', ESP32, '', 4],
      ['unknown-device', 'rd56c', ESP32, lines('$GPGGA,1', '$GPGGA,2'), 6],
    ];
    for (const [kind, model, usb, log, seconds] of cases) {
      it(`${kind} on the ${model}, within ${seconds} s`, () => {
        expect(listenTo(usb).hear(log, seconds).verdict()).to.include({
          kind,
          model,
          settled: true,
        });
      });
    }
  });

  it('does not take resets of an RD56c that prints no clock for a restart loop', () => {
    const cable = listenTo();
    for (let reset = 0; reset < 4; reset++) cable.hear(olderRd56cStart({ wifi: 'none' }), 8);
    expect(cable.verdict()).to.include({ kind: 'stock', model: 'rd56c' });
    expect(cable.symptoms()).to.deep.equal(['no-network-saved', 'access-point']);
  });

  it('leaves RdLink the time of a slow start to answer', () => {
    const [early, late] = rd56cStart({ wifi: 'failed' }).split(/(?=Wifi connection failed)/);
    const cable = listenTo().hear(early, 14);
    expect(cable.verdict()).to.include({ kind: 'starting', settled: false });
    expect(cable.hear(late + ticks(2), 2).verdict().settled).to.equal(false);
    expect(listenTo().hear('.....', 10).verdict().settled).to.equal(false);
  });

  it('waits out the 46 s that a Pico display takes with a wrong password', () => {
    const [early, late] = picoStart({ wifi: 'failed' }).split(/(?=Wifi connection failed)/);
    const cable = listenTo(PICO).hear(early, 46);
    expect(cable.verdict()).to.include({ kind: 'starting', settled: false });
    expect(cable.hear(late, 10).verdict().kind).to.equal('starting');
  });

  it('counts one start where the port closes between the ROM and the firmware', () => {
    const cable = listenTo().hear(
      rd56cStart() + ticks(1) + logs.CRASH + logs.ROM_START + logs.ROM_START.slice(0, 26),
      2,
    );
    expect(cable.replug().hear(rd56cStart()).verdict().kind).to.equal('starting');
  });

  describe('gives the next display on the cable', () => {
    it('none of the first one’s symptoms', () => {
      const cable = listenTo().hear(rd56cStart({ card: false }) + ticks(6, UNSET), 6);
      expect(cable.replug().symptoms()).to.deep.equal([]);
      expect(cable.hear(ticks(6), 6).symptoms()).to.deep.equal([]);
    });

    it('neither its restart loop nor its lines', () => {
      const loop = (logs.ROM_START + rd56cStart() + ticks(1) + logs.CRASH).repeat(3);
      for (const [usb, seconds] of [
        [ESP32, 10],
        [PICO, 0],
      ]) {
        const cable = listenTo().hear(loop).replug(usb, seconds);
        expect(cable.verdict().kind).to.equal('listening');
        expect(cable.watch.capture.value.rows).to.deep.equal([]);
      }
      expect(listenTo().hear(loop).replug().hear('', 4).verdict().kind).to.equal('silence');
    });

    it('neither of them where it has the same ids and comes at once', () => {
      const loop = (logs.ROM_START + rd56cStart() + ticks(1) + logs.CRASH).repeat(3);
      const texts = ({ watch }) => watch.capture.value.rows.map(({ text }) => text).join();
      const cable = listenTo().hear(loop).replug(ESP32, 2);
      expect(cable.verdict().kind).to.equal('listening');
      expect(cable.hear(rd56cStart()).verdict().kind).to.equal('starting');
      expect(cable.hear(ticks(3), 3).verdict()).to.include({ kind: 'stock', followsLoop: false });
      expect(texts(cable.hear(ticks(3), 3)))
        .to.include('SDHC')
        .and.not.include('Guru');

      const cardless = listenTo().hear(rd56cStart({ card: false }) + ticks(6, UNSET), 6);
      expect(texts(cardless.replug(ESP32, 2))).to.equal('');
    });
  });

  it('takes neither resets nor one crash for a restart loop', () => {
    const cable = listenTo();
    for (let press = 0; press < 4; press++) cable.replug().hear(rd56cStart() + ticks(6), 6);
    cable.hear(logs.CRASH + logs.ROM_START + rd56cStart() + ticks(3), 3);
    expect(cable.verdict().kind).to.equal('stock');
  });

  it('sees a restart loop in a port that keeps vanishing, and its end', () => {
    const cable = listenTo().replug().replug().replug();
    expect(cable.verdictWhileAway.kind).to.equal('restart-loop');
    expect(cable.hear(rd56cStart() + ticks(6), 6).verdict().kind).to.equal('stock');
  });

  it('keeps the ways in on offer through a loop in which each crash closes the port', () => {
    for (const crash of [logs.CRASH, '']) {
      const cable = listenTo();
      for (let start = 0; start < 3; start++)
        cable.hear(rd56cStart() + ticks(1) + crash, 2).replug();
      expect(cable.verdictWhileAway.kind).to.equal('restart-loop');
      expect(suitsBootRom(cable.verdict())).to.equal(true);
      expect(guidanceFor(cable.verdict(), cable.watch.capture.value.evidence).remedy).to.equal(
        'check-card',
      );
    }
  });

  it('blames the power supply for a loop of brownouts', () => {
    const start = logs.ROM_START + lines('Brownout detector was triggered');
    const cable = listenTo().hear(start.repeat(4));
    const { code } = guidanceFor(cable.verdict(), cable.watch.capture.value.evidence);
    expect(code).to.equal('weak-power');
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
      'card-missing',
      'no-network-saved',
      'join-failed',
      'access-point',
      'clock-offline',
      'picture-missing',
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
      'no time server': [rd56cStart() + ticks(6, { date: '31.12.1969' }), ['no-time-server']],
      'a missing picture': [rd56cStart() + blank, [PICTURE]],
      'a clock face cleared on purpose': [
        rd56cStart() + ticks(6, { each: logs.NOTHING_SELECTED }),
        [],
      ],
      'a clock face cleared while it runs': [
        rd56cStart() +
          ticks(4) +
          lines('Failed to open file for reading') +
          logs.NOTHING_SELECTED +
          ticks(3, { each: logs.NOTHING_SELECTED }),
        [],
      ],
      'a missing picture after a cleared clock face': [
        rd56cStart() + ticks(4, { each: logs.NOTHING_SELECTED }) + blank,
        [PICTURE],
      ],
      'a Pico display’s dead card': [
        picoStart({ wifi: 'none', listing: '[]' }) + ticks(6, { ...UNSET, each: logs.NO_PICTURE }),
        ['card-blank', 'access-point-misnamed', CLOCK],
      ],
      'a card pulled from a Pico display in image mode': [
        picoStart() +
          ticks(6, {
            each:
              lines('+/variables/imagePath.txt: Failed to open file for reading') +
              logs.NOTHING_SELECTED,
          }),
        [PICTURE],
      ],
      'a password in disguise': [rd56cStart({ password: 'Card Mount Failed' }) + ticks(6), []],
      'a Pico display’s new card': [
        picoStart({ wifi: 'none' }) + ticks(6, { ...UNSET, each: `+${logs.NO_PICTURE}` }),
        [NO_WIFI, 'access-point-misnamed', CLOCK, PICTURE],
      ],
    };
    for (const [name, [log, codes]] of Object.entries(cases)) {
      it(name, () => expect(listenTo().hear(log).symptoms()).to.deep.equal(codes));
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
      expect(cable.symptoms()).to.include(JOIN);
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
