import WebSocket from 'ws';
import { openNetworkPort } from '../../../src/link/network/network-port.ts';
import { Command } from '../../../src/link/protocol/codes.ts';
import { encodeMessage } from '../../../src/link/protocol/message.ts';
import { frameRequest } from '../../../src/link/protocol/request-frames.ts';
import { buildHostDisplay } from '../../firmware/host-display.js';
import { CORES, useWorkbench } from '../../firmware/workbench.js';
import { eventually, expect, expectProblem } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { openPort, useVirtualDisplays } from '../support/virtual-bench.js';
import { keyFromHex } from '../support/wifi-device.js';

const REQUEST = frameRequest(encodeMessage({ session: 1, id: 1, code: Command.status }));
const HOME = { name: 'Home', password: 'a secret' };

describe('A network port', () => {
  const { makeCard } = useWorkbench();
  const { start, connect } = useVirtualDisplays();
  let key;

  before(async function () {
    this.timeout(600_000);
    key = await keyFromHex('00'.repeat(32));
    for (const binding of CORES) await buildHostDisplay(binding);
  });

  /** Stands for a socket that the browser has blocked: it reaches nothing, and fires no event. */
  function muteSocket() {
    const made = [];
    class Socket {
      constructor(url) {
        made.push(Object.assign(this, { url }));
      }
      close() {
        this.isClosed = true;
      }
    }
    return { Socket, made };
  }

  it('keeps its key from scripts', async () => {
    await expect(crypto.subtle.exportKey('raw', key)).to.be.rejected;
  });

  it('dials a host and nothing else, and gives up on a socket that stays mute', async () => {
    const { Socket, made } = muteSocket();
    for (const address of ['a.local', '127.0.0.1:81', '', 'a/b', 'user@a', 'a b', 'a:']) {
      const opening = openNetworkPort(Socket, address, key, { timing: { handshakeMs: 1 } });
      await expectProblem(opening, 'link/network-unreachable');
    }
    expect(made.map(({ url, isClosed }) => [url, isClosed])).to.deep.equal([
      ['ws://a.local:5656/', true],
      ['ws://127.0.0.1:81/', true],
    ]);
  });

  it('can be cancelled', async () => {
    const { Socket, made } = muteSocket();
    const controller = new AbortController();
    const opening = openNetworkPort(Socket, 'a.local', key, controller);
    controller.abort();
    expect(await expect(opening).to.be.rejected).to.have.property('name', 'AbortError');
    expect(made[0].isClosed).to.equal(true);
  });

  it('says so where the browser forbids the socket', async () => {
    function Forbidden() {
      throw new DOMException('Mixed content', 'SecurityError');
    }
    await expectProblem(openNetworkPort(Forbidden, 'a.local', key), 'link/network-unsupported');
  });

  it('ends at a record that was changed on its way, and passes none of it on', async () => {
    const display = await start();
    let messages = 0;
    class Tampered extends WebSocket {
      emit(event, data, ...rest) {
        if (event === 'message' && ++messages === 3) new Uint8Array(data)[0] ^= 1;
        return super.emit(event, data, ...rest);
      }
    }
    const port = await openNetworkPort(Tampered, display.address, await keyFromHex(display.key));
    const received = [];
    await port.write(REQUEST);
    await port.listen((bytes) => received.push(bytes));
    expect({ messages, received }).to.deep.equal({ messages: 3, received: [] });
  });

  for (const binding of CORES) {
    it(`ends when ${binding} drops off its network, and opens again once it is back`, async () => {
      const card = makeCard({
        '/variables/ssid.txt': HOME.name,
        '/variables/password.txt': HOME.password,
      });
      const display = await start({ binding, card, networks: [HOME] });
      const port = await openPort(display, { timing: { networkSilenceMs: 100 } });
      await display.change({ networks: [] });
      await display.waitForGlobals(({ hasLease }) => !hasLease);
      await port.write(REQUEST);
      await port.listen(() => expect.fail('It has no network to answer on.'));
      await display.change({ networks: [HOME] });
      await eventually(async () => {
        await display.skip(10_000);
        expect(await display.run(50)).to.include({ hasLease: true, connections: 0 });
      });
      const { control } = await connect(display);
      // RdLink looks at the radio only ten times a second.
      await eventually(async () => {
        expect((await control.status()).wifi).to.include({
          state: 'connected',
          network: HOME.name,
        });
      });
    });
  }

  it('leaves the picture running through an upload and its check', async () => {
    const display = await start({ cardSpeed: 250_000 });
    const { card } = await connect(display);
    const framesAt = new Set();
    const onProgress = () => framesAt.add(display.globals().playerFrames);
    await card.write('/a.bin', randomBytes(200_000), { onProgress });
    // It takes 1.6 s, which would be one turn of a cable.
    expect(framesAt.size).to.be.at.least(5);
  });
});
