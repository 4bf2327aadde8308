import { expect } from '../support/expect.js';
import { useWorkbench } from './workbench.js';

const HOME = { name: 'Home', password: 'secret' };
const MINUTE = 60_000;

for (const binding of ['esp32-usbcdc', 'pico', 'pico-old']) {
  describe(`A display on ${binding} that fell back to its access point`, () => {
    const { makeCard, start } = useWorkbench({
      binding,
      steppedClock: true,
      loopMs: 1000,
      radioMs: 1500,
      player: true,
      quiet: true,
    });
    const AT_ACCESS_POINT = {
      network: '',
      accessPoint: binding.startsWith('pico') ? 'RD56m' : 'RD56c',
    };
    const AT_HOME = { network: HOME.name, hasLease: true, accessPoint: '', asksForTime: true };

    async function fallBack(options) {
      const card = makeCard({
        '/variables/ssid.txt': HOME.name,
        '/variables/password.txt': HOME.password,
      });
      const display = await start({ card, ...options });
      expect(await display.run(5000)).to.include({ ...AT_ACCESS_POINT, joins: 1 });
      return display;
    }

    it('only looks while the router is off, and joins within a minute of its return', async () => {
      const display = await fallBack();
      expect(await display.run(2 * MINUTE)).to.include({ ...AT_ACCESS_POINT, joins: 1 });
      await display.change({ networks: [HOME] });
      expect(await display.run(MINUTE)).to.include({
        ...AT_HOME,
        ssid: HOME.name,
        ipAddress: '192.168.1.56',
      });
    });

    it('finds a hidden network', async () => {
      const display = await fallBack();
      await display.change({ networks: [{ ...HOME, hidden: true }] });
      expect(await display.run(MINUTE)).to.include(AT_HOME);
    });

    it('waits for as long as someone uses the access point, also one who comes late', async () => {
      const display = await fallBack();
      await display.change({ networks: [HOME] });
      // The first look is now under way.
      await display.run(26_000);
      await display.change({ visitors: 1 });
      expect(await display.run(2 * MINUTE)).to.include({ ...AT_ACCESS_POINT, joins: 1 });
      await display.change({ visitors: 0 });
      expect(await display.run(MINUTE)).to.include(AT_HOME);
    });

    if (binding === 'esp32-usbcdc') {
      it('gives up a join for someone who comes while the access point is still open', async () => {
        const display = await fallBack();
        await display.change({ networks: [HOME] });
        for (let second = 0; second < 60 && display.globals().joins < 2; second++)
          await display.run(1);
        await display.change({ visitors: 1 });
        expect(await display.run(MINUTE)).to.include({ ...AT_ACCESS_POINT, joins: 2 });
      });
    }

    it('tries a password that fails ever more seldom, and reopens the access point', async () => {
      const display = await fallBack({ networks: [{ ...HOME, password: 'changed' }] });
      // After half a minute, then one, two and four.
      expect(await display.run(10 * MINUTE)).to.include({ ...AT_ACCESS_POINT, joins: 5 });
    });

    it('stays there where `begin` has three arguments', async () => {
      const display = await fallBack({ player: false });
      await display.change({ networks: [HOME] });
      expect(await display.run(2 * MINUTE)).to.include({ ...AT_ACCESS_POINT, joins: 1 });
    });
  });
}
