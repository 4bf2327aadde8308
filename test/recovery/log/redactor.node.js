import fc from 'fast-check';
import { Redactor } from '../../../src/recovery/log/redactor.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { expect } from '../../support/expect.js';
import { seededRandom } from '../../support/random.js';
import * as logs from '../stock-logs.js';

const { lines, ticks, rd56cStart, picoStart, PASSWORD, WEATHER_KEY } = logs;
const RUNNING = ticks(4);

/** What is shown of these stretches of log, with a gap after each. */
function shown(...stretches) {
  const random = seededRandom(1);
  const texts = [];
  const redactor = new Redactor(({ text }) => text !== texts.at(-1) && texts.push(text));
  for (const stretch of stretches) {
    for (const piece of logs.inPieces(stretch, random)) redactor.push(piece);
    redactor.interrupt();
  }
  return texts.join('\n');
}

/** Passwords in disguise: every line of every log that we know. */
const DISGUISES = [
  ...new Set(
    [
      rd56cStart({ card: false }),
      rd56cStart({ wifi: 'failed' }),
      picoStart(),
      ticks(1, logs.UNSET),
      logs.NO_PICTURE,
      logs.NOTHING_SELECTED,
      logs.LED_CHIP,
      logs.BOOT_LOADER,
      logs.CRASH,
      lines('apiKey: x', '/my/secret.rdc: Failed to open file for reading'),
    ].flatMap((log) => log.split(/\r?\n/).filter(Boolean)),
  ),
];

describe('Redactor', () => {
  for (const [model, start] of Object.entries({ RD56c: rd56cStart, Pico: picoStart })) {
    describe(`on the ${model}`, () => {
      it('shows the same whatever the password is', () => {
        const usual = shown(start() + RUNNING);
        const check = (password) => {
          expect(shown(start({ password }) + RUNNING), password).to.equal(usual);
        };
        DISGUISES.forEach(check);
        fc.assert(fc.property(fc.string({ unit: 'binary', minLength: 8 }), check), { seed: 1 });
      });

      it('shows no part of it, wherever the capture starts or a replug cuts it', () => {
        const log = RUNNING + start({ password: '§§§§§§§§' }) + RUNNING;
        for (let cut = 0; cut < log.length; cut++) {
          expect(shown(log.slice(0, cut), log.slice(cut))).not.to.include('§');
        }
      });

      it('shows no part of it when a run of bytes is lost unnoticed', () => {
        const log = RUNNING + start({ password: '§§§§§§§§' }) + RUNNING;
        for (let from = 0; from < log.length; from += 3) {
          for (const lost of [1, 16, 64, 256]) {
            expect(shown(log.slice(0, from) + log.slice(from + lost))).not.to.include('§');
          }
        }
      });

      it('hides a disguised one when the capture starts in the name, or ends after it', () => {
        const password = '/my/secret.rdc: Failed to open file for reading';
        const log = start({ password });
        const end = log.indexOf('connecting');
        expect(shown(log.slice(log.indexOf('ome')) + RUNNING)).not.to.include('secret');
        expect(shown(log.slice(0, end))).not.to.include('secret');
        expect(shown(log.slice(0, end) + logs.ROM_START + RUNNING)).not.to.include('secret');
      });

      it('hides files of several lines, as Notepad and TextEdit save them', () => {
        const password = '{\\rtf1\\ansi\n\\pard\n\n\\f0\\fs24 §§§§§§§§}\r\n';
        const text = shown(start({ name: '\ufeffHome\r\n', password }) + RUNNING);
        expect(text).not.to.match(/§|Home/);
        expect(text).to.include('WiFi connected');
      });
    });
  }

  it('hides the weather key, even when a tick of the clock splits its line', () => {
    const saved = (between) => `apiKey: ${between}${lines('§§§§', 'location: Bonn')}`;
    for (const between of ['', ticks(1), `\n${ticks(2)}`]) {
      expect(shown(RUNNING + saved(between) + RUNNING)).not.to.include('§');
    }
    const log = RUNNING + saved('') + RUNNING;
    for (let cut = 0; cut < log.length; cut++) {
      expect(shown(log.slice(0, cut), log.slice(cut))).not.to.include('§');
    }
  });

  it('hides a key that other firmware prints inside a line', () => {
    const text = shown(RUNNING + lines(`key ${WEATHER_KEY}`, 'GET ?APPID=short&a=b') + RUNNING);
    expect(text).to.include('key ••••••••\nGET ?APPID=••••••••&a=b');
  });

  it('hides a line too long to keep, whose start may have marked a secret', () => {
    const log = RUNNING + lines(`apiKey: ${'§'.repeat(5000)}`) + RUNNING;
    expect(shown(log)).not.to.include('§');
  });

  it('hides the text in a protocol frame', () => {
    const frame = `\u0001\u0002${lines('a file', PASSWORD)}`;
    expect(shown(RUNNING + frame + RUNNING)).not.to.include(PASSWORD);
  });

  it('hides unknown lines once files cross the wire', () => {
    const texts = [];
    const redactor = new Redactor(({ text }) => texts.push(text));
    redactor.hideUnknownLines();
    redactor.push(utf8(RUNNING + lines(PASSWORD) + RUNNING));
    expect(texts).to.include('9:5:3   18.12.2026').and.not.include(PASSWORD);
  });

  it('keeps every other line of a start', () => {
    const log = rd56cStart({ wifi: 'failed' }) + RUNNING;
    const expected = log.replaceAll('\r', '').replace(`Home\n${PASSWORD}`, 'hidden');
    expect(shown(log)).to.equal(expected.trim());
  });

  it('keeps unknown lines of the main loop, in order', () => {
    const text = shown(RUNNING + lines('Größe: 3', 'ERROR: ', '/images/a.rdc') + ticks(1));
    expect(text).to.include('Größe: 3\nERROR: \n/images/a.rdc\n9:5:0');
  });
});
