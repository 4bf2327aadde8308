import { once } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { ImprovSerial } from 'improv-wifi-serial-sdk/dist/serial.js';
import { RDLINK_VERSION } from '../../src/link/protocol/codes.ts';
import { text, u16 } from '../../src/link/protocol/fields.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { eventually, expect } from '../support/expect.js';
import { contentsOf, CORES, sealed, useWorkbench } from './workbench.js';

const PATIENCE_MS = 30_000;
const STATE_REQUEST = Buffer.from('494d50524f560103020200e5', 'hex');
const NETWORKS = [
  { name: 'IMPROV Café', password: ' pass word ', signal: -70 },
  { name: 'IMPROV Café', password: ' pass word ', signal: -50 },
  // This one's packet would have a length of 10.
  { name: 'x', signal: -5 },
];

const pair = (name, password) => ({
  '/variables/ssid.txt': name,
  '/variables/password.txt': password,
});

function provisionRequest(name, password) {
  const strings = [name, password].flatMap((each) => [each.length, ...Buffer.from(each)]);
  const packet = [
    ...Buffer.from('IMPROV'),
    1,
    3,
    strings.length + 2,
    1,
    strings.length,
    ...strings,
  ];
  return Buffer.from([...packet, packet.reduce((sum, byte) => sum + byte)]);
}

for (const binding of CORES) {
  describe(`Improv on ${binding}, with the unmodified SDK`, () => {
    const { makeCard, start, connect } = useWorkbench({ binding, networks: NETWORKS, loopMs: 20 });

    async function identify(options) {
      const { input, output } = await start(options);
      const port = { readable: Readable.toWeb(output), writable: Writable.toWeb(input) };
      const sdk = new ImprovSerial(port, { log() {}, debug() {}, error() {} });
      await sdk.initialize(PATIENCE_MS);
      return sdk;
    }

    it('identifies and scans, with one row for each name', async () => {
      const sdk = await identify();
      expect(sdk.info).to.include({ firmware: 'RdLink', version: RDLINK_VERSION });
      expect(sdk.info.name).to.equal(binding === 'pico' ? 'RD56m' : 'RD56c');
      expect(sdk.state).to.equal(2);
      expect(await sdk.scan()).to.deep.equal([
        { name: 'IMPROV Café', rssi: -50, secured: true },
        { name: 'x', rssi: -5, secured: false },
      ]);
    });

    it('provisions, and is still provisioned at the next start', async () => {
      const card = makeCard();
      const sdk = await identify({ card });
      await sdk.provision('IMPROV Café', ' pass word ');
      expect(sdk).to.include({ state: 4, nextUrl: 'http://192.168.1.56' });
      expect(contentsOf(card)).to.deep.equal({
        '/variables/ssid.txt': 'IMPROV Caf\xc3\xa9',
        '/variables/password.txt': ' pass word ',
      });
      expect(await identify({ card })).to.include({ state: 4, nextUrl: 'http://192.168.1.56' });
    });

    it('keeps the old credentials after a wrong password, and takes another try', async () => {
      const old = pair('Gone', 'stale');
      const card = makeCard(old);
      const sdk = await identify({ card });
      await expect(sdk.provision('IMPROV Café', 'wrong')).to.be.rejected;
      expect(sdk.error).to.equal(3);
      expect(contentsOf(card)).to.deep.equal(old);
      await sdk.provision('IMPROV Café', ' pass word ');
      expect(sdk.state).to.equal(4);
    });

    for (const fault of ['cutAtStep', 'failAtStep']) {
      it(`starts with the old pair or the new, never a mixed one, after each ${fault}`, async () => {
        const options = {
          networks: [{ name: 'New', password: 'new secret' }],
          loopMs: 1,
          quiet: true,
        };
        const provision = async (changes) => {
          const card = makeCard(pair('Old', 'old secret'));
          const display = await start({ ...options, card, steppedClock: true, ...changes });
          display.input.write(provisionRequest('New', 'new secret'));
          // A cut ends the display before it can answer.
          const { cardSteps } = await display.run(500).catch(() => ({}));
          await display.stop();
          return { card, cardSteps };
        };
        const { cardSteps } = await provision();
        const found = new Set();
        // Saving a file takes more steps than this, so each state of the three files is met.
        for (let step = 1; step <= cardSteps; step += 3) {
          const { card } = await provision({ [fault]: step });
          await (await connect({ ...options, card })).display.stop();
          const files = contentsOf(card);
          expect(files).to.not.have.property('/.rdlink/wifi');
          found.add(`${files['/variables/ssid.txt']}, ${files['/variables/password.txt']}`);
        }
        expect([...found]).to.have.members(['Old, old secret', 'New, new secret']);
      });
    }

    it('finishes version 1 of its note, unless the owner has set a network since', async () => {
      const note = sealed(
        [1],
        u16(crc32(Buffer.from('new secret')) & 0xffff),
        text('Old'),
        text('New'),
      );
      for (const [onCard, wanted] of [
        ['Old', 'New'],
        ['Own choice', 'Own choice'],
      ]) {
        const card = makeCard({ ...pair(onCard, 'new secret'), '/.rdlink/wifi': note });
        await connect({ card });
        expect(contentsOf(card)).to.deep.equal(pair(wanted, 'new secret'));
      }
    });

    it('refuses what it cannot do, such as keeping a network with no card', async () => {
      const sdk = await identify();
      await expect(sdk.provision('x', '')).to.be.rejected;
      expect(sdk.error).to.equal(0xff);
      await expect(sdk.getHostname()).to.be.rejected;
      expect(sdk.error).to.equal(2);
    });

    it('reports a packet with a wrong checksum', async () => {
      const { input, output } = await start({ quiet: true });
      input.write(Buffer.concat([STATE_REQUEST.subarray(0, -1), Buffer.of(0)]));
      const [reply] = await once(output, 'data');
      expect(reply.toString('latin1')).to.equal('\nIMPROV\x01\x02\x01\x01\xe2\n');
    });

    it('does not take a file’s content for a packet', async () => {
      const host = await connect({ card: makeCard() });
      expect(await host.upload('/capture.bin', STATE_REQUEST)).to.equal('ok');
      expect(host.log).not.to.include('IMPROV');
      host.send(STATE_REQUEST);
      await eventually(() => expect(host.log).to.include('IMPROV'));
    });
  });
}
