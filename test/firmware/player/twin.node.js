import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { hoursAt } from '../../../src/player/moment.ts';
import { parsePlayerFile } from '../../../src/player/player-file.ts';
import { glyphPixels, LARGE, MEDIUM, SMALL } from '../../../src/preview/glyphs.ts';
import { expect } from '../../support/expect.js';
import { compile, SOURCE } from '../compile.js';

const SOURCES = [
  ...['programme', 'words', 'labels', 'typeface'].map((name) =>
    join(SOURCE, `core/player/${name}.cpp`),
  ),
  fileURLToPath(new URL('twin.cpp', import.meta.url)),
];

/** Mostly what is right, and sometimes what is nearly right. */
const mostly = (right, wrong) =>
  fc.oneof(
    { arbitrary: fc.constantFrom(...right), weight: 12 },
    { arbitrary: fc.constantFrom(...wrong), weight: 1 },
  );
const space = mostly([' '], ['\t', '  ', '', '\u00a0']);
const words = (...parts) =>
  fc.tuple(...parts.flatMap((part) => [part, space])).map((all) => all.join(''));
const time = mostly(
  ['00:00', '7:00', '07:00', '7:15', '12:30', '22:00', '23:45', '24:00'],
  ['24:01', '7:60', '7:5', '007:00', ':30', '7.30', '-1:00'],
);
const screen = mostly(
  ['mode 0', 'MODE 5', '/a.rdc', '/Bär #1/ 猫.rdc', '/', `/${'a'.repeat(511)}`],
  ['mode 6', 'mode', 'mode 1 /a', 'mode 1 2', 'a.rdc', 'x /a', '/a\0', `/${'ä'.repeat(256)}`, ''],
);
const line = fc.oneof(
  words(
    mostly(['play', 'Play'], ['plays', 'pla', '#play']),
    mostly(['1', '30', '86400', '000007'], ['0', '86401', '0000007', '1.5', '4294967297', '']),
    screen,
  ),
  words(
    mostly(['hours', ' HOURS'], ['hour']),
    time,
    time,
    mostly(['dark', 'Dark', '0', '35', '100'], ['101', '256', 'dim', '']),
    fc.oneof(screen, fc.constant('')),
  ),
  mostly(
    [
      'clock 12',
      'clock 24',
      'date mdy',
      'Date\tYMD ',
      'date dmy',
      'temperature fahrenheit',
      'temperature celsius',
      'playlist off',
      'playlist on',
      '',
      ' # play 1 /a',
    ],
    ['clock 12 /a', 'clock 012', 'date', 'rd-player 2', `clock${' '.repeat(594)}12`, '\u001a'],
  ),
);
const header = mostly(
  ['rd-player 1', '\ufeffrd-player 1', '# Mine\r\n\r\n RD-Player 01 '],
  [
    'rd-player 2',
    'rd-player 0',
    'rd-player',
    'rd-player 1 x',
    'rd-player 1 /x',
    '',
    '\ufeff\ufeffrd-player 1',
    `${' '.repeat(601)}\nrd-player 1`,
    'rd-player 1\u0001',
  ],
);
const file = fc
  .tuple(
    header,
    fc.array(line, { maxLength: 40, size: 'max' }),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([first, lines, end]) => [first, ...lines].join(end));

describe('The player and its twin in the app', () => {
  let program;
  before(async () => (program = await compile('player-twin', SOURCES, [`-I${SOURCE}`])));

  function ask(kind, cases) {
    const input = cases.map((each) => `${Buffer.from(each).toString('hex')}\n`).join('');
    const output = execFileSync(program, [kind], { input, encoding: 'utf8', maxBuffer: Infinity });
    return output
      .trimEnd()
      .split('\n')
      .map((answer) => JSON.parse(answer));
  }

  it('read the same programme from a file, and apply the same hours', () => {
    const padded = (size) => 'rd-player 1\nclock 12\n'.padEnd(size, '#');
    const crowded = `rd-player 1\n${'play 1 mode 1\nhours 1:00 2:00 5\n'.repeat(51)}`;
    const files = [
      ...fc.sample(file, { seed: 1, numRuns: 400 }),
      padded(8192),
      padded(8193),
      crowded,
    ];
    const answers = ask('programme', files);
    files.forEach((text, index) => {
      const { programme } = parsePlayerFile(Buffer.from(text));
      const quarters = Array.from(
        { length: 96 },
        (_, n) => hoursAt(programme.hours, n * 15) ?? '-',
      );
      const expected = { ...programme, day: quarters.join('') };
      expect(answers[index], JSON.stringify(text)).to.deep.equal(expected);
    });
    expect(answers.filter(({ hours }) => hours.length > 2).length).to.be.above(100);
  });

  it('draw every letter alike, in each size', () => {
    const letters = Array.from({ length: 96 }, (_, index) => String.fromCharCode(32 + index));
    const rowsOf = (letter) =>
      [SMALL, MEDIUM, LARGE].flatMap((cell) => {
        const rows = Array(cell.height).fill(0);
        for (const [x, y] of glyphPixels(letter.replace('\x7f', '°'), cell)) rows[y] |= 1 << x;
        return rows;
      });
    expect(ask('glyph', letters)).to.deep.equal(letters.map(rowsOf));
  });

  it('convert the weather, and show dashes where there is none', () => {
    const reports = {
      '21.5 48': '21.5°C 70.7°F 48%',
      '-0.4 100': '-0.4°C 31.3°F 100%',
      '-17.9 5': '-17.9°C -0.2°F 5%',
      '-40.0 0': '-40.0°C -40.0°F 0%',
      '0.0 null': '--°C --°F --%',
      ' ': '--°C --°F --%',
    };
    const texts = ask('weather', Object.keys(reports)).map(({ text }) =>
      text.replaceAll('\x7f', '°'),
    );
    expect(texts).to.deep.equal(Object.values(reports));
  });
});
