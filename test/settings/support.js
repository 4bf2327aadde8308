import { MemoryCard } from '../../src/card/memory-card.ts';
import { walk, writeWithFolders } from '../../src/card/operations.ts';
import { CARD_CAPABILITIES, Connection } from '../../src/connection/connection.ts';
import { fileSize, HEADER_SIZE, writeHeader } from '../../src/rdc/header.ts';
import { utf8 } from '../../src/support/bytes.ts';

/** An .rdc file in which every level is `level`. */
export function rdcFile({ width = 110, height = 110, frameCount = 1, level = 1 } = {}) {
  const header = { width, height, frameCount };
  const file = new Uint8Array(fileSize(header)).fill(level * 0x11, HEADER_SIZE);
  writeHeader(file, header);
  return file;
}

/** `files` maps paths to text or bytes. */
export async function cardWith(files = {}, card = new MemoryCard()) {
  for (const [path, content] of Object.entries(files)) {
    await writeWithFolders(card, path, typeof content === 'string' ? utf8(content) : content);
  }
  return card;
}

export async function textOn(card, path) {
  return new TextDecoder().decode(await card.read(path));
}

export function inReader(card, can = {}) {
  return new Connection({ way: 'folder', card, can: { ...CARD_CAPABILITIES, ...can } });
}

/** A running display that joins any network. `state` is its status, and what it was asked. */
export function running(card, { model = 'rd56c', version = '1.1.0', can = {} } = {}) {
  const state = { mode: 2, brightness: 50, hasCard: true, joins: [] };
  state.wifi = { state: 'offline', network: '', address: '' };
  const control = {
    status: async () => ({ ...state }),
    setMode: async (mode) => void (state.mode = mode),
    setBrightness: async (brightness) => void (state.brightness = brightness),
    resumePlayer: async () => void (state.playing = true),
    reloadSettings: async () => undefined,
    async join(credentials) {
      state.joins.push(credentials);
      return { joined: true, address: '10.0.0.2' };
    },
  };
  const connection = new Connection({
    way: 'usb',
    model,
    card,
    control,
    rdLink: { version, outdated: version === '1.0.0' },
    can: { ...CARD_CAPABILITIES, setLook: true, verifyJoin: true, play: true, ...can },
  });
  return { connection, state };
}

/** Every file on a card, as `{ path: text }` with a character for each byte. */
export async function filesOn(card) {
  const files = {};
  for await (const { path, kind } of walk(card, '/')) {
    if (kind === 'file') files[path] = new TextDecoder('latin1').decode(await card.read(path));
  }
  return files;
}
