import { createStore, get, set } from 'idb-keyval';
import { parseAddress } from '../../src/pairing/address.ts';
import { findDisplay } from '../../src/pairing/find-display.ts';
import { PairedDisplays } from '../../src/pairing/paired-displays.ts';
import { makePairingLink, opensOnPhones, readPairingLink } from '../../src/pairing/pairing-link.ts';
import { expect, expectProblem } from '../support/expect.js';

const HEX = '0f'.repeat(32);
const HOST_NAME = 'rd56c-6ef70c64.local';
const fromLink = (address = '192.168.1.56') =>
  readPairingLink(`#/pair?address=${address}&key=${HEX}`);

describe('a display’s address', () => {
  it('is taken as people type and paste it', () => {
    const typed = {
      ' 192.168.1.56 ': '192.168.1.56',
      'http://192.168.1.56/': '192.168.1.56',
      '192.168.001.010': '192.168.1.10',
      '192.168.1.56:5656': '192.168.1.56',
      'RD56c.fritz.box': 'rd56c.fritz.box',
      'localhost:40000': '127.0.0.1:40000',
    };
    for (const [text, address] of Object.entries(typed)) {
      expect(parseAddress(text), text).to.equal(address);
    }
  });

  it('is refused where it is partial, or the page could never reach it', () => {
    const bad = [
      '',
      '192.168.1',
      '192.168.1.',
      '192.168.1.256',
      '0.0.0.0',
      '56',
      'a b',
      'a@b',
      'a/b',
    ];
    for (const text of [...bad, '192.168.1.56:80', '127.0.0.1:0', '127.0.0.1:70000']) {
      expect(parseAddress(text), text).to.equal(undefined);
    }
  });
});

describe('a pairing link', () => {
  it('has the key in its fragment alone', () => {
    const key = new Uint8Array(32).fill(15);
    expect(makePairingLink('https://a.example/rd/#/display', '10.0.0.2', key)).to.equal(
      `https://a.example/rd/#/pair?address=10.0.0.2&key=${HEX}`,
    );
  });

  it('is read in any order and case, encoded, and at the end of a sentence', async () => {
    const read = await readPairingLink(
      `#/pair?address=127.0.0.1%3A4000&key=${HEX.toUpperCase()}).`,
    );
    expect(read).to.include({ address: '127.0.0.1:4000' }).and.not.have.property('hostName');
    expect(await readPairingLink(`#/pair?key=${HEX}&address=a.local`)).to.include({
      address: 'a.local',
    });
  });

  it('names the part that is bad, and never repeats it', async () => {
    for (const [query, part] of [
      [`key=${HEX}`, 'address'],
      [`address=<b>&key=${HEX}`, 'address'],
      ['address=10.0.0.2', 'key'],
      [`address=10.0.0.2&key=${HEX.slice(1)}`, 'key'],
      [`address=10.0.0.2&key=${HEX}0`, 'key'],
      [`address=10.0.0.2&key=g${HEX.slice(1)}`, 'key'],
    ]) {
      const { facts } = await expectProblem(readPairingLink(`#/pair?${query}`), 'pairing/bad-link');
      expect(facts, query).to.deep.equal({ part });
    }
  });

  it('is for phones only at an https address of another computer', () => {
    const sites = [
      'https://a.example',
      'https://10.0.0.9',
      'http://10.0.0.9',
      'https://localhost:8',
      'https://127.0.0.1',
      'https://[::1]',
    ];
    expect(sites.filter(opensOnPhones)).to.deep.equal(sites.slice(0, 2));
  });
});

describe('the paired displays', () => {
  let displays;
  let raw;
  beforeEach(() => {
    const database = `pairings-${crypto.randomUUID()}`;
    displays = new PairedDisplays(database);
    raw = createStore(database, 'displays');
  });

  it('are stored with a version, and a key that cannot be read back', async () => {
    await displays.keepProven(await fromLink(), HOST_NAME);
    const { key, ...rest } = await get(HOST_NAME, raw);
    expect(rest).to.deep.equal({
      version: 1,
      hostName: HOST_NAME,
      name: '',
      address: '192.168.1.56',
    });
    expect(key.extractable).to.equal(false);
    await expect(crypto.subtle.exportKey('raw', key)).to.be.rejected;
  });

  it('keep the latest link beside a display at the same address, until it is proved', async () => {
    await displays.keep({ ...(await fromLink()), hostName: HOST_NAME, name: 'Hall' });
    await displays.keep(await fromLink('10.0.0.2'));
    await displays.keep(await fromLink());
    const [link, ...others] = await displays.list();
    expect([link.hostName, link.address, others.length]).to.deep.equal([
      undefined,
      '192.168.1.56',
      1,
    ]);
    await displays.keepProven(link, HOST_NAME);
    expect((await displays.list()).map(({ hostName }) => hostName)).to.deep.equal([HOST_NAME]);
  });

  it('stay forgotten, and those of a newer version stay as they are', async () => {
    await displays.keepProven(await fromLink(), HOST_NAME);
    await displays.forget({ hostName: HOST_NAME });
    await set('newer.local', { version: 2 }, raw);
    for (const hostName of [HOST_NAME, 'newer.local'])
      await displays.update(hostName, { name: 'Hall' });
    expect(await displays.list()).to.deep.equal([]);
    expect(await get('newer.local', raw)).to.deep.equal({ version: 2 });
  });
});

describe('a call that fails without a reason', () => {
  /** Each socket fails at once. `answers` are the permission's states, one for each socket so far. */
  async function failureOn(site, answers, Socket) {
    const dialled = [];
    class Failing {
      constructor(url) {
        dialled.push(new URL(url).hostname);
        setTimeout(() => this.onerror());
      }
      close() {}
    }
    const query = async () => {
      if (!answers) throw new TypeError('No such permission');
      return { state: answers[dialled.length] ?? answers.at(-1) };
    };
    const caller = {
      WebSocket: Socket ?? Failing,
      location: new URL(site),
      navigator: { permissions: { query } },
    };
    const display = { ...(await fromLink()), hostName: HOST_NAME };
    const { code } = await expect(findDisplay(caller, display, new AbortController().signal)).to.be
      .rejected;
    return [code, ...dialled];
  }

  it('is blamed on the permission only where that counts', async () => {
    expect(await failureOn('https://a.example', ['prompt', 'denied'])).to.deep.equal([
      'pairing/denied',
      '192.168.1.56',
    ]);
    expect(await failureOn('http://localhost', ['denied'])).to.deep.equal([
      'link/network-unreachable',
      '192.168.1.56',
      HOST_NAME,
    ]);
  });

  it('is made once more after the owner has allowed it', async () => {
    expect(await failureOn('https://a.example', ['prompt', 'granted'])).to.deep.equal([
      'link/network-unreachable',
      '192.168.1.56',
      '192.168.1.56',
      HOST_NAME,
    ]);
  });

  it('is blamed on a browser that has no such permission, or forbids the socket', async () => {
    const Forbidden = function () {
      throw new DOMException('Insecure', 'SecurityError');
    };
    for (const failure of [
      failureOn('https://a.example'),
      failureOn('https://a.example', ['prompt'], Forbidden),
    ]) {
      expect((await failure)[0]).to.equal('link/network-unsupported');
    }
  });
});
