import { fileURLToPath } from 'node:url';
import { Command } from '../../src/link/protocol/codes.ts';
import { text, u16, u32, u8 } from '../../src/link/protocol/fields.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { expect } from '../support/expect.js';
import { compile, CORE_FILES, run, SANITIZERS } from './compile.js';
import { cryptoOf } from './host-display.js';
import { useWorkbench } from './workbench.js';

const RUNS = process.env.FUZZ_RUNS ?? 20_000;

// The wrappings of fuzz/fuzz_agent.cpp.
const [REQUEST, IMPROV, JOURNAL, SETTINGS] = [1, 3, 4, 5];

function piece(wrapping, ...fields) {
  const bytes = Buffer.concat(fields.map((field) => Buffer.from(field)));
  return Buffer.concat([u8(wrapping), u16(bytes.length), bytes]);
}

const request = (command, ...fields) => piece(REQUEST, u8(Command[command]), ...fields);
const content = [u32(20), u32(crc32(Buffer.alloc(20, 'a')))];
const fillingBlock = request('write', u32(0), [1, 0x1f, 0x61, 1, 0, 0]);

/** Sound conversations, for the fuzzer to spoil. */
const SEEDS = {
  upload: [request('begin', ...content, text('/d/f')), fillingBlock, request('commit')],
  long: [request('begin', u32(1e6), u32(0), text('/g')), fillingBlock, request('cancel')],
  read: [request('read', u32(9), u16(99), text('/d/f')), request('checksum', text('/d/f'))],
  list: [request('list', u32(1), text('/')), request('stat', text('/猫')), request('space')],
  rename: [
    request('rename', text('/d/f'), text('/d/F')),
    request('rename', text('/d'), text('/é')),
  ],
  folders: [request('makeFolder', text('/a/b')), request('remove', text('/a'))],
  controls: [request('setMode', u8(1)), request('status'), request('reload'), request('restart')],
  wifi: [request('scan'), request('join', text('Home'), text('secret'))],
  pairing: [request('pair', u8(1), Buffer.alloc(32)), request('pair', u8(3))],
  improv: [piece(IMPROV, [1, 7, 4], 'Home', [1], 'p'), piece(IMPROV, [4, 0])],
  journal: [piece(JOURNAL, [1, 0], ...content, text('/d/f'), text('/g'))],
  settings: [piece(SETTINGS, [1, 5, 100])],
};

// The actions of fuzz/fuzz_callers.cpp. The top two bits choose the caller.
const [TYPE, UPGRADE, FRAME, ANSWER, SEALED, RECORD, PACE, HANG_UP, WAIT, CABLE] = Array.from(
  { length: 10 },
  (_, index) => index + 1,
);
const call = (command, ...fields) => piece(SEALED, u8(Command[command]), ...fields);
const handshake = (caller = 0) => [UPGRADE, ANSWER].map((action) => piece(action + 64 * caller));
const admitted = [...handshake(), call('hello', u8(1))];
/** One byte, repeated to the end of the frame. */
const flatFrame = [1, 0x1f, 0xf9, 1, 0, ...Array(71).fill(255), 25];

const CALLER_SEEDS = {
  http: [
    piece(
      TYPE,
      'GET / HTTP/1.1\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n',
      'Sec-WebSocket-Version: 13\r\n\r\n',
    ),
  ],
  stranger: [piece(UPGRADE), piece(FRAME, [0x02, 1]), piece(FRAME, [0x80], Buffer.alloc(32))],
  control: [...admitted, piece(FRAME, [0x89], Buffer.alloc(125)), piece(FRAME, [0x88, 3, 232])],
  long: [...admitted, piece(RECORD, Buffer.alloc(2400, 0xf5)), piece(TYPE, [0x82, 0xfe, 9, 112])],
  deaf: [
    ...admitted,
    piece(PACE, [8]),
    call('read', u32(0), u16(2048), text('/d/f')),
    piece(WAIT, [50]),
    piece(CABLE),
  ],
  mdns: [
    [0, 0, 0, 0, 0, 2],
    Buffer.alloc(6),
    '\x01a\x05local\0\0\x01\0\x01\x0erd56m-6ef70c64',
    [0xc0, 14, 0, 1, 0, 1],
  ],
  crowd: [0, 1, 2, 3].flatMap(handshake),
  upload: [...admitted, call('begin', ...content, text('/d/f')), piece(HANG_UP), ...handshake(1)],
  live: [
    ...admitted,
    call('show', u16(0), flatFrame),
    call('show', u16(0), [1, 0x0f, 0xe6, 0x46, 9]),
    call('show'),
  ],
};

const picture = (width, height, frameCount, size) =>
  Buffer.concat(
    [[0], u32(width), u32(height), u32(frameCount), Buffer.alloc(size, 0xf9)].map((part) =>
      Buffer.from(part),
    ),
  );

/** Each is the player's file, and a picture. */
const PLAYER_SEEDS = {
  playlist: ['\ufeffrd-player 1\r\nplay 1 /a.rdc\r\nplay 86400 mode 5\r\n', picture(3, 3, 2, 30)],
  hours: ['rd-player 1\nhours 22:00 7:00 dark\nhours 12:00 13:00 9 /a', picture(1, 111, 0, 167)],
  formats: ['rd-player 1\nclock 12\ndate ymd\nplay 1 mode 2\n# A note', picture(0, 0, 0, 0)],
  weather: ['rd-player 1\ntemperature fahrenheit\nplay 9 mode 4', picture(111, 1, 9, 222)],
  address: ['rd-player 1\nplaylist off\nhours 0:00 13:00 100 mode 0', picture(2048, 2048, 1, 9)],
};

describe('RdLink under libFuzzer', function () {
  // libFuzzer itself finds an input that hangs. This only has to allow for building and all runs.
  this.timeout(120_000 + 30 * RUNS);
  const { makeCard: makeFolder } = useWorkbench();

  async function fuzz(harness, seeds, { runs, maxLength }) {
    const source = fileURLToPath(new URL(`fuzz/${harness}.cpp`, import.meta.url));
    const flags = ['-O1', '-gline-tables-only', '-fsanitize=fuzzer', ...SANITIZERS];
    const crypto = cryptoOf('esp32-usbcdc');
    const sources = [...CORE_FILES, source, ...crypto.sources];
    const fuzzer = await compile(harness, sources, [...flags, ...crypto.flags]);
    const files = Object.entries(seeds).map(([name, pieces]) => [
      name,
      Buffer.concat(pieces.map((part) => Buffer.from(part))),
    ]);
    const { stderr } = await run(
      fuzzer,
      [
        ...['-seed=1', `-runs=${runs}`, `-max_len=${maxLength}`, '-timeout=60', '-reload=0'],
        `-artifact_prefix=${fuzzer}-`,
        makeFolder(Object.fromEntries(files)),
      ],
      { maxBuffer: Infinity },
    );
    expect(stderr).to.include(`Done ${runs} runs`);
  }

  it('neither crashes, hangs nor leaves the card', () =>
    fuzz('fuzz_agent', SEEDS, { runs: RUNS, maxLength: 5000 }));

  it('admits no stranger over Wi-Fi, drops the silent, and then lets the owner in', () =>
    fuzz('fuzz_callers', CALLER_SEEDS, { runs: RUNS / 2, maxLength: 5000 }));

  it('plays any programme and any picture, without allocating', () =>
    fuzz('fuzz_player', PLAYER_SEEDS, { runs: RUNS / 10, maxLength: 20_000 }));
});
