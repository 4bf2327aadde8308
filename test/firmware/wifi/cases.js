// What happens to a display on a wall, one trouble at a time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JOIN_OUTCOMES } from '../../../src/link/protocol/codes.ts';
import { text } from '../../../src/link/protocol/fields.ts';
import { expect } from '../../support/expect.js';
import { RawHost } from '../raw-host.js';

export const HOME = { name: 'Home', password: 'secret' };
export const MINUTE = 60_000;
export const TODAY = Date.UTC(2027, 0, 1) / 1000;
export const SAVED = { '/variables/ssid.txt': HOME.name, '/variables/password.txt': HOME.password };
export const ON_A_WALL = {
  steppedClock: true,
  loopMs: 1000,
  radioMs: 1500,
  player: true,
  quiet: true,
  internetDate: TODAY,
};

const REFUSING = { ...HOME, password: 'changed' };
const SLOW_SCAN = { slowScanMs: 6500 };

/** As the air and the disc show it, whatever the display believes. */
export const stateOf = ({ network, hasLease, accessPoint, frameDate }) => ({
  network: hasLease ? network : '',
  accessPoint,
  hasTime: frameDate >= TODAY,
});
export const ONLINE = { network: HOME.name, accessPoint: '', hasTime: true };

export const typeOnOwnPage = (card, password) =>
  writeFileSync(join(card, 'variables/password.txt'), password);

/** A display with `HOME` on its card, and the means to watch it. */
export async function hangUp({ makeCard, start }, binding, options) {
  const card = makeCard(SAVED);
  const display = await start({ ...ON_A_WALL, binding, card, ...options });
  await display.run(5000);
  const accessPoint = binding.startsWith('pico') ? 'RD56m' : 'RD56c';
  return {
    ...display,
    card,
    async expectOnlineAfter(duration) {
      expect(stateOf(await display.run(duration))).to.deep.equal(ONLINE);
    },
    async expectAccessPointAfter(duration, more) {
      expect(await display.run(duration)).to.include({ network: '', accessPoint, ...more });
    },
    /** Sends a request, and runs the display until it has answered. */
    async ask(command, ...fields) {
      const host = new RawHost(display);
      await host.hello();
      let reply;
      const asking = host.request(command, ...fields).then((it) => (reply = it));
      for (let pass = 0; pass < 10_000 && !reply; pass++) await display.run(1);
      return asking;
    },
  };
}

/** Each is given a function that takes the options of a display, and starts it. */
export const CASES = {
  async 'only looks while the router is off, and joins within a minute of its return'(hang) {
    const display = await hang();
    await display.expectAccessPointAfter(2 * MINUTE, { joins: display.globals().joins });
    await display.change({ networks: [HOME] });
    await display.expectOnlineAfter(MINUTE);
    expect(display.globals()).to.include({ ssid: HOME.name, ipAddress: '192.168.1.56' });
  },

  async 'finds a hidden network'(hang) {
    const display = await hang();
    await display.change({ networks: [{ ...HOME, hidden: true }] });
    await display.expectOnlineAfter(MINUTE);
  },

  async 'finds its network by a slow scan'(hang) {
    const display = await hang(SLOW_SCAN);
    await display.change({ networks: [HOME] });
    await display.expectOnlineAfter(MINUTE);
  },

  async 'gives a host the results of a slow scan'(hang) {
    const display = await hang({ ...SLOW_SCAN, networks: [REFUSING] });
    const { status, fields } = await display.ask('scan');
    expect(status).to.equal('ok');
    expect(fields.rows(() => [fields.i8(), fields.u8(), fields.text()][2])).to.deep.equal(['Home']);
  },

  async 'does not call a password wrong after one failed authentication'(hang) {
    const display = await hang({ spuriousRefusals: 1, loopMs: 100 });
    await display.change({ networks: [HOME] });
    const { fields } = await display.ask('join', text(HOME.name), text(HOME.password));
    expect(JOIN_OUTCOMES[fields.u8()]).to.equal('joined');
  },

  async 'joins a router that fails the first authentication each time'(hang) {
    const display = await hang({ spuriousRefusals: 1 });
    await display.change({ networks: [HOME] });
    await display.expectOnlineAfter(MINUTE);
  },

  ...Object.fromEntries(
    [200, 8, 202].map((dropReason) => [
      `returns after a router’s restart, given reason ${dropReason}`,
      async (hang) => {
        const display = await hang({ networks: [HOME], dropReason });
        // The ESP32's core forgives the first failure of any kind.
        for (let restart = 0; restart < 2; restart++) {
          await display.change({ networks: [] });
          expect(await display.run(2 * MINUTE)).to.include({ network: '', accessPoint: '' });
          await display.change({ networks: [HOME] });
          await display.expectOnlineAfter(MINUTE);
        }
      },
    ]),
  ),

  async 'opens its access point when its network stays away'(hang) {
    const display = await hang({ networks: [HOME] });
    await display.change({ networks: [] });
    await display.expectAccessPointAfter(6 * MINUTE);
    await display.change({ networks: [HOME] });
    await display.expectOnlineAfter(MINUTE);
  },

  async 'is never on a network with its access point open'(hang) {
    const display = await hang({ cancelsAsNotFound: true, player: false });
    await display.ask('join', text(HOME.name), text(HOME.password));
    await display.run(5000);
    await display.change({ networks: [HOME] });
    const { network, accessPoint } = await display.run(MINUTE);
    expect([network, accessPoint]).to.include('');
  },

  async 'gets the time where the internet comes after Wi-Fi'(hang) {
    const display = await hang({ networks: [HOME], internetDate: 0 });
    expect(stateOf(await display.run(5 * MINUTE))).to.deep.equal({ ...ONLINE, hasTime: false });
    await display.change({ internetDate: TODAY });
    await display.expectOnlineAfter(3 * MINUTE);
  },

  async 'takes up a password that was corrected on its own page, without the long wait'(hang) {
    const display = await hang({ networks: [REFUSING] });
    await display.expectAccessPointAfter(10 * MINUTE);
    typeOnOwnPage(display.card, REFUSING.password);
    await display.expectOnlineAfter(MINUTE);
  },

  async 'waits for as long as someone uses the access point, also one who comes late'(hang) {
    const display = await hang();
    const { joins } = await display.change({ networks: [HOME] });
    // The first search is now under way.
    await display.run(26_000);
    await display.change({ visitors: 1 });
    await display.expectAccessPointAfter(2 * MINUTE, { joins });
    await display.change({ visitors: 0 });
    await display.expectOnlineAfter(MINUTE);
  },

  async 'stays on its access point where `begin` has three arguments'(hang) {
    const display = await hang({ player: false });
    const { joins } = await display.change({ networks: [HOME] });
    await display.expectAccessPointAfter(2 * MINUTE, { joins });
  },
};

/** These take hours or days of the display's time. */
export const LONG_CASES = {
  async 'tries a password that fails ever more seldom'(hang) {
    const display = await hang({ networks: [REFUSING] });
    const { joins: before } = await display.run(20 * MINUTE);
    const { joins } = await display.run(60 * MINUTE);
    // Every eight minutes. A try on a Pico is two joins.
    expect(joins - before).to.be.within(7, 16);
  },

  async 'still joins after three hundred failed tries'(hang) {
    const display = await hang({ networks: [REFUSING], loopMs: MINUTE });
    for (let day = 0; day < 60 && display.globals().joins < 300; day++)
      await display.run(24 * 60 * MINUTE);
    await display.change({ networks: [HOME], loopMs: 1000 });
    await display.expectOnlineAfter(20 * MINUTE);
  },
};
