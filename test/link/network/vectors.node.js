import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import { fileURLToPath } from 'node:url';
import { shakeHands } from '../../../src/link/network/handshake.ts';
import { compile, filesIn, run, SOURCE } from '../../firmware/compile.js';
import { cryptoOf } from '../../firmware/host-display.js';
import { CORES } from '../../firmware/workbench.js';
import { expect, expectProblem } from '../../support/expect.js';
import { keyFromHex } from '../support/wifi-device.js';

const page = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytesOf = (digits) => new Uint8Array(Buffer.from(digits, 'hex'));

const VECTORS = Object.fromEntries(
  [...page('wifi-link.md').matchAll(/^(\w+) +([\da-f]{32,})$/gm)].map((line) => line.slice(1)),
);
const [REQUEST, REPLY] = page('protocol.md')
  .match(/^(F5|02)( \w\w)+$/gm)
  .map((line) => line.replaceAll(' ', '').toLowerCase());

/** The example of RFC 6455, section 1.3. */
const UPGRADE = {
  request:
    'GET /chat HTTP/1.1\r\nsec-websocket-KEY: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Version: 13\r\n\r\n',
  accept: 'Sec-WebSocket-Accept: s3pPLMBiTxaQ9kYGzzhZRbK+xOo=\r\n\r\n',
};

describe('The Wi-Fi link’s test vectors', () => {
  beforeEach(() => {
    mock.method(crypto, 'getRandomValues', () => bytesOf(VECTORS.answer).subarray(1, 17));
  });

  afterEach(() => mock.restoreAll());

  async function shakeHandsWith(...messages) {
    const sent = [];
    const socket = {
      next: async () => bytesOf(messages.shift()),
      send: (message) => sent.push(hex(message)),
    };
    return { sent, ...(await shakeHands(socket, await keyFromHex(VECTORS.key), 0)) };
  }

  it('hold for the app, on WebCrypto', async () => {
    const channel = await shakeHandsWith(VECTORS.greeting, VECTORS.welcome);
    expect(channel.sent).to.deep.equal([VECTORS.answer]);
    expect(channel.hostName).to.equal('rd56c-6ef70c64.local');
    expect(hex(await channel.toDisplay.encrypt(bytesOf(REQUEST)))).to.equal(VECTORS.request);
    expect(hex(await channel.toClient.decrypt(bytesOf(VECTORS.reply)))).to.equal(REPLY);
  });

  it('state the keys that their records were made with', async () => {
    const iv = Uint8Array.of(1, ...new Uint8Array(11));
    const encrypt = async (key, frame) => {
      const aes = await crypto.subtle.importKey('raw', bytesOf(key), 'AES-GCM', false, ['encrypt']);
      return hex(await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, aes, bytesOf(frame)));
    };
    expect(await encrypt(VECTORS.toDisplay, REQUEST)).to.equal(VECTORS.request);
    expect(await encrypt(VECTORS.toClient, REPLY)).to.equal(VECTORS.reply);
  });

  it('fail in the app for a changed name, a mirrored proof, or something that is no display', async () => {
    const { greeting, welcome, answer } = VECTORS;
    const renamed = greeting.replace(hex('6ef7'), hex('0000'));
    await expectProblem(shakeHandsWith(renamed, welcome), 'link/network-wrong-key');
    await expectProblem(shakeHandsWith(greeting, answer.slice(34)), 'link/network-wrong-key');
    for (const other of ['01', greeting.replace(hex('.local'), hex('.a.com'))]) {
      await expectProblem(shakeHandsWith(other), 'link/network-unreachable');
    }
  });

  for (const binding of CORES) {
    it(`hold for RdLink on ${binding}`, async () => {
      const { sources, flags } = cryptoOf(binding);
      const harness = fileURLToPath(new URL('../../firmware/fuzz/vectors.cpp', import.meta.url));
      const core = [...filesIn(`${SOURCE}/core/remote`), `${SOURCE}/core/bytes.cpp`];
      const program = await compile(`vectors-${binding}`, [...core, harness, ...sources], flags);
      const size = (message, bit = 0) => hex([bit | (message.length / 2)]);
      const fromClient = (message) => `82${size(message, 0x80)}00000000${message}`;
      const fromDisplay = (message) => `82${size(message)}${message}`;
      const { key, greeting, answer, welcome, request, reply } = VECTORS;
      const words = [key, hex(UPGRADE.request), fromClient(answer), fromClient(request), REPLY];
      const [opening, ...rest] = (await run(program, words)).stdout.trim().split('\n');
      expect(opening).to.match(new RegExp(`${hex(UPGRADE.accept)}${fromDisplay(greeting)}$`));
      expect(rest).to.deep.equal([fromDisplay(welcome), REQUEST, fromDisplay(reply)]);
    });
  }
});
