import { u8 } from '../../src/link/protocol/fields.ts';
import { expect } from '../support/expect.js';
import { readStatus } from './player/status.js';
import { CORES, sealed, useWorkbench } from './workbench.js';

const WEATHER = 4;
const MINUTE = 60_000;

describe('The weather mode', () => {
  const { makeCard, start, connect } = useWorkbench({
    binding: 'pico',
    steppedClock: true,
    quiet: true,
    loopMs: 110,
  });
  const weatherCard = () => makeCard({ '/.rdlink/settings': sealed([1, WEATHER, 70]) });

  async function aMinuteLater(display, changes) {
    await display.change(changes);
    await display.skip(MINUTE);
    return display.run(500);
  }

  it('survives every answer on the RD56m, and keeps asking', async () => {
    const display = await start({ card: weatherCard(), temperature: 'none' });
    const alive = { mode: WEATHER, restarts: 0 };
    const dashes = { ...alive, temperature: '--', humidity: '--' };
    expect(await display.run(500)).to.include(dashes);
    const fog = await aMinuteLater(display, { temperature: '3.0', humidity: '100' });
    expect(fog).to.include({ ...alive, temperature: '3.0', humidity: '99' });
    await display.change({ temperature: 'none' });
    expect(await display.run(MINUTE + 2000)).to.include({ ...dashes, weatherRequests: 3 });
  });

  it('can be chosen on an RD56m that has no report, in the app or on its page', async () => {
    const host = await connect({ card: makeCard(), temperature: 'none' });
    await host.request('setMode', u8(WEATHER));
    expect(await host.display.run(500)).to.include({ mode: WEATHER, restarts: 0 });
    await host.display.change({ webMode: 2 });
    await host.display.run(500);
    await host.display.skip(MINUTE);
    await host.display.change({ webMode: WEATHER });
    expect(await host.display.run(500)).to.include({ weatherRequests: 2, restarts: 0 });
    expect(await readStatus(host)).to.include({ mode: WEATHER, safeStart: 0 });
  });

  for (const binding of CORES) {
    it(`gets its reports as an item of the playlist on ${binding}`, async () => {
      const card = makeCard({
        '/variables/player.txt': 'rd-player 1\nplay 61 mode 2\nplay 5 mode 4',
      });
      const display = await start({ binding, card, player: true });
      await display.run(500);
      expect(await aMinuteLater(display, {})).to.include({ mode: 2, weatherRequests: 1 });
      await display.change({ humidity: '100' });
      expect(await display.run(1000)).to.include({ mode: WEATHER, humidity: '100' });
    });
  }
});
