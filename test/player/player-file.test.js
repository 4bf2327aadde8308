import { MemoryCard } from '../../src/card/memory-card.ts';
import { writeWithFolders } from '../../src/card/operations.ts';
import { followedFile } from '../../src/player/follow.ts';
import {
  parsePlayerFile,
  PLAYER_FILE,
  readPlayerFile,
  serialiseProgramme,
  writeProgramme,
} from '../../src/player/player-file.ts';
import { EMPTY_PROGRAMME, programmeProblems } from '../../src/player/programme.ts';
import { References } from '../../src/settings/pictures/references.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect, expectProblem } from '../support/expect.js';

const followMoves = async (card, moves) => (await (await References.on(card)).follow(moves)).player;

const VERSION_1 = `rd-player 1
clock 12
date mdy
temperature fahrenheit
playlist on
play 10 /images/Grüße aus Köln.rdc
play 30 mode 2
hours 22:00 07:00 10 mode 1
hours 00:30 05:00 dark
`;

const PROGRAMME = {
  playlist: [
    { screen: { path: '/images/Grüße aus Köln.rdc' }, seconds: 10 },
    { screen: { mode: 2 }, seconds: 30 },
  ],
  playlistOn: true,
  hours: [
    { from: 1320, to: 420, brightness: 10, screen: { mode: 1 } },
    { from: 30, to: 300, brightness: 0 },
  ],
  formats: { clock: 12, date: 'mdy', temperature: 'fahrenheit' },
};

const parse = (text) => parsePlayerFile(utf8(text));
const textOf = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

async function cardWith(text) {
  const card = new MemoryCard();
  await writeWithFolders(card, PLAYER_FILE, utf8(text));
  return card;
}

describe('the player’s file', () => {
  it('is written and read as version 1', async () => {
    const card = new MemoryCard();
    expect((await readPlayerFile(card)).state).to.equal('absent');
    await writeProgramme(card, PROGRAMME);
    expect(textOf(await card.read(PLAYER_FILE))).to.equal(VERSION_1);
    expect(await readPlayerFile(card)).to.deep.include({
      state: 'readable',
      programme: PROGRAMME,
      badLines: [],
      faults: [],
    });
  });

  it('is the same after Notepad, but the display cannot read UTF-16', async () => {
    const marked = `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`;
    expect(parse(marked)).to.deep.equal(parse(VERSION_1));
    const wide = new Uint8Array(Uint16Array.from(marked, (letter) => letter.charCodeAt(0)).buffer);
    expect(parsePlayerFile(wide).state).to.equal('unreadable');
    const card = new MemoryCard();
    await writeWithFolders(card, PLAYER_FILE, wide);
    expect(await readPlayerFile(card)).to.deep.include({
      faults: ['utf-16'],
      programme: PROGRAMME,
    });
  });

  it('names the lines that are skipped', () => {
    const { programme, badLines } = parse(
      'rd-player 1\r\n\r\nplay 0 /a\r\n# Hi\r\nplay 1 /b\r\nzzz',
    );
    expect(badLines).to.deep.equal([3, 6]);
    expect(programme.playlist).to.deep.equal([{ screen: { path: '/b' }, seconds: 1 }]);
  });

  it('is unreadable without its version, or beyond its size', () => {
    for (const text of ['', 'clock 12', `${VERSION_1}${'#'.repeat(8192)}`]) {
      expect(parse(text)).to.deep.include({ state: 'unreadable', programme: EMPTY_PROGRAMME });
    }
  });

  it('is neither read nor changed where it is of a newer version', async () => {
    const newer = `rd-player 2\nplay 5 /a.rdc\n${'#'.repeat(50_000)}`;
    const card = await cardWith(newer);
    expect(await readPlayerFile(card)).to.deep.include({
      state: 'newer',
      programme: EMPTY_PROGRAMME,
    });
    await expectProblem(writeProgramme(card, PROGRAMME), 'player/newer-file');
    expect(await followMoves(card, [{ from: '/a.rdc' }])).to.equal(false);
    expect(textOf(await card.read(PLAYER_FILE))).to.equal(newer);
  });

  it('is refused whatever the player would skip', () => {
    const item = { screen: { mode: 1 }, seconds: 1 };
    const night = { from: 0, to: 1, brightness: 1 };
    const cases = [
      ['too-many-items', { playlist: Array(51).fill(item) }],
      ['too-many-hours', { hours: Array(9).fill(night) }],
      ['bad-seconds', { playlist: [{ ...item, seconds: 1.5 }] }],
      ['bad-mode', { playlist: [{ ...item, screen: { mode: 6 } }] }],
      ['bad-path', { hours: [{ ...night, screen: { path: '/a\nclock 12' } }] }],
      ['bad-times', { hours: [{ ...night, to: 0 }] }],
      ['bad-brightness', { hours: [{ ...night, brightness: 101 }] }],
    ];
    for (const [code, change] of cases) {
      const problems = programmeProblems({ ...EMPTY_PROGRAMME, ...change });
      expect(problems.map((problem) => problem.code)).to.deep.equal([`player/${code}`]);
    }
    const playlist = Array(50).fill({ ...item, screen: { path: `/${'a'.repeat(200)}` } });
    expect(() => serialiseProgramme({ ...EMPTY_PROGRAMME, playlist })).to.throw('player/too-large');
  });
});

describe('following a picture', () => {
  const lines = (...rest) =>
    ['\ufeffrd-player 1', '# /cats/a.rdc', ...rest, 'not understood'].join('\r\n');
  const BEFORE = lines(
    'play 5 /Cats/a.rdc',
    'PLAY  7 /cats2/b.rdc',
    'hours 01:00 02:00 9 /cats/a.rdc',
  );
  const after = (...moves) => textOf(followedFile(utf8(BEFORE), moves));

  it('changes only the lines that name it, or something in its folder', () => {
    expect(after({ from: '/cats', to: '/pets/Kätzchen' })).to.equal(
      lines(
        'play 5 /pets/Kätzchen/a.rdc',
        'PLAY  7 /cats2/b.rdc',
        'hours 01:00 02:00 9 /pets/Kätzchen/a.rdc',
      ),
    );
    expect(followedFile(utf8(BEFORE), [{ from: '/cat', to: '/dog' }])).to.equal(undefined);
  });

  it('takes a deleted one out, and keeps the brightness of its hours', async () => {
    const card = await cardWith(BEFORE);
    expect(await followMoves(card, [{ from: '/cats/A.rdc' }])).to.equal(true);
    expect(textOf(await card.read(PLAYER_FILE))).to.equal(
      lines('PLAY  7 /cats2/b.rdc', 'hours 01:00 02:00 9'),
    );
  });

  it('refuses a path that the player could not read', () => {
    expect(() => after({ from: '/cats', to: `/${'猫'.repeat(200)}` })).to.throw('player/bad-path');
  });
});
