import { createSocket } from 'node:dgram';
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { PairAction } from '../../../src/link/protocol/codes.ts';
import { u8 } from '../../../src/link/protocol/fields.ts';
import { RawHost } from '../../firmware/raw-host.js';
import { useWorkbench } from '../../firmware/workbench.js';
import { eventually, expect } from '../../support/expect.js';
import { useVirtualDisplays } from '../support/virtual-bench.js';

const HOME = { name: 'Home', password: 'a secret' };
const hex = (...parts) => parts.map((part) => Buffer.from(part).toString('hex')).join('');
const nameOf = (host) => hex(...host.split('.').flatMap((label) => [[label.length], label]), [0]);

describe('The Pico’s own mDNS', () => {
  const { start } = useVirtualDisplays({
    binding: 'pico',
    address: '127.0.0.56',
    networks: [HOME],
  });
  const { makeCard } = useWorkbench();
  let display;
  /** Node's own DNS client, asking the display alone. */
  let resolver;

  beforeEach(async function () {
    // The first run compiles.
    this.timeout(600_000);
    const files = { '/variables/ssid.txt': HOME.name, '/variables/password.txt': HOME.password };
    display = await start({ card: makeCard(files) });
    const { mdnsPort } = await display.waitForGlobals((globals) => globals.mdnsPort > 0);
    resolver = new Resolver({ timeout: 2000, tries: 5 });
    resolver.setServers([`127.0.0.1:${mdnsPort}`]);
  });

  it('gives a one-shot query its address, and says that it has no other', async () => {
    const answers = await resolver.resolve4(display.hostName.toUpperCase(), { ttl: true });
    expect(answers).to.deep.equal([{ address: '127.0.0.56', ttl: 10 }]);
    await expect(resolver.resolve6(display.hostName)).to.be.rejectedWith('ENODATA');
  });

  it('answers the group once a second, and only about its own name', async () => {
    const { mdnsPort } = await display.change({ asksFromMdnsPort: true });
    const socket = createSocket('udp4').bind(0, '127.0.0.1').unref();
    const replies = [];
    socket.on('message', (reply) => replies.push(hex(reply)));
    const send = (packet) => socket.send(Buffer.from(packet, 'hex'), mdnsPort, '127.0.0.1');
    const header = (flags, questions) => `1234${flags}000${questions}000000000000`;
    const name = nameOf(display.hostName);
    send(`${header('0000', 1)}${nameOf('printer.local')}00010001`);
    send(`${header('0000', 1)}${nameOf(`${display.hostName}.example`)}00010001`);
    send(`${header('8400', 1)}${name}00010001`);
    send(`${header('0000', 1)}c00c00010001`);
    await display.run(50);
    expect(replies).to.deep.equal([]);

    // The second question ends in a pointer to the first one's "local".
    const label = name.slice(0, -nameOf('local').length);
    const query = `${header('0000', 2)}${nameOf('a.local')}00010001${label}c00e001c8001`;
    send(query);
    send(query);
    await once(socket, 'message');
    await display.run(50);
    socket.close();
    const address = '0001 8001 0000000a 0004 7f000038';
    const nothingElse = 'c00c 002f 8001 0000000a 0005 c00c 00 01 40';
    const expected = `0000 8400 0000 0001 0000 0001 ${name} ${address} ${nothingElse}`;
    expect(replies).to.deep.equal([expected.replaceAll(' ', '')]);
  });

  it('still answers after it has joined its network again', async () => {
    const { joins } = await display.change({ networks: [] });
    await display.waitForGlobals(({ hasLease }) => !hasLease);
    await display.change({ networks: [HOME] });
    await eventually(async () => {
      await display.skip(10_000);
      expect((await display.run(50)).hasLease).to.equal(true);
    });
    expect((await display.skip(2000)).joins).to.be.above(joins);
    expect(await resolver.resolve4(display.hostName)).to.deep.equal(['127.0.0.56']);
  });

  it('stops when the key is erased', async () => {
    const host = new RawHost(display);
    await host.hello();
    await host.request('pair', u8(PairAction.eraseKey));
    expect((await display.run(1)).mdnsPort).to.equal(0);
  });
});
