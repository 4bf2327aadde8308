import { JOIN_OUTCOMES, WIFI_STATES } from '../../src/link/protocol/codes.ts';
import { text } from '../../src/link/protocol/fields.ts';
import { eventually, expect } from '../support/expect.js';
import { contentsOf, CORES, useWorkbench } from './workbench.js';

const HOME = { name: 'Home', password: 'old secret', signal: -40 };
const OTHER = { name: 'Other', password: 'new secret', signal: -70 };
const OPEN = { name: 'Café', signal: -80 };

const filesFor = ({ name, password = '' }) => ({
  '/variables/ssid.txt': name,
  '/variables/password.txt': password,
});

async function wifiOf(host) {
  const { fields } = await host.request('status');
  const [, , , state] = [fields.u8(), fields.u8(), fields.u8(), fields.u8()];
  return [WIFI_STATES[state], fields.text(), fields.text()];
}

async function join(host, name, password) {
  const { fields } = await host.request('join', text(name), text(password));
  return [JOIN_OUTCOMES[fields.u8()], fields.text()];
}

/** Leaves the display time for a pass of loop() between questions. */
async function expectWifi(host, wanted) {
  await eventually(async () => {
    const { passes } = host.display.globals();
    await host.display.waitForGlobals((now) => now.passes > passes);
    expect(await wifiOf(host)).to.deep.equal(wanted);
  });
}

for (const binding of CORES) {
  describe(`RdLink Wi-Fi on ${binding}`, () => {
    const { makeCard, connect } = useWorkbench({ binding, networks: [HOME, OTHER, OPEN] });
    const accessPoint = binding === 'pico' ? 'RD56m' : 'RD56c';

    it('scans, and leaves out hidden networks', async () => {
      const host = await connect({ networks: [HOME, { name: '' }, OPEN] });
      const { fields } = await host.request('scan');
      expect(fields.rows(() => [fields.i8(), fields.u8(), fields.text()])).to.deep.equal([
        [-40, 1, 'Home'],
        [-80, 0, 'Café'],
      ]);
    });

    it('gives whole rows where a scan finds more than fits', async () => {
      const networks = Array.from({ length: 100 }, (_, index) => ({
        name: `${index}`.padEnd(32, 'x'),
      }));
      const { fields } = await (await connect({ networks })).request('scan');
      expect(fields.rows(() => [fields.i8(), fields.u8(), fields.text()])).to.have.length(56);
    });

    it('joins from its access point, which it closes, and saves nothing', async () => {
      const card = makeCard();
      const host = await connect({ card });
      expect(await join(host, OPEN.name, '')).to.deep.equal(['joined', '192.168.1.56']);
      expect(await wifiOf(host)).to.deep.equal(['connected', 'Café', '192.168.1.56']);
      expect(host.display.globals()).to.include({ ipAddress: '192.168.1.56', accessPoint: '' });
      expect(contentsOf(card)).to.deep.equal({});
    });

    it('says why a join failed, and returns to the network that last worked', async () => {
      const host = await connect({ card: makeCard(filesFor(HOME)) });
      expect(await join(host, HOME.name, 'wrong')).to.deep.equal(['wrong-password', '']);
      await expectWifi(host, ['connected', 'Home', '192.168.1.56']);
      await join(host, OTHER.name, OTHER.password);
      expect(await join(host, 'Nowhere', 'secret')).to.deep.equal(['not-found', '']);
      await expectWifi(host, ['connected', 'Other', '192.168.1.56']);
    });

    it('returns to its access point, which is named after the display', async () => {
      const host = await connect({
        card: makeCard(filesFor({ name: 'Gone', password: 'secret' })),
      });
      expect(await wifiOf(host)).to.deep.equal(['access-point', accessPoint, '192.168.4.1']);
      await join(host, HOME.name, 'wrong');
      await expectWifi(host, ['access-point', accessPoint, '192.168.4.1']);
    });

    it('opens its access point where the network that it had is gone too', async () => {
      const host = await connect({ card: makeCard(filesFor(HOME)) });
      await host.display.change({ networks: [] });
      await join(host, OTHER.name, OTHER.password);
      await expectWifi(host, ['access-point', accessPoint, '192.168.4.1']);
    });

    it('returns when a join is abandoned', async () => {
      const host = await connect({ card: makeCard(filesFor(HOME)), radioMs: 200 });
      const joining = host.frame('join', [text(OTHER.name), text(OTHER.password)]);
      host.send(Buffer.concat([joining, host.frame('status')]));
      await host.reply();
      await expectWifi(host, ['connected', 'Home', '192.168.1.56']);
    });

    it('lets loop() run during a scan', async () => {
      const host = await connect({ radioMs: 20_000 });
      host.send(host.frame('scan'));
      await host.reply(host.id, ({ status }) => status === 'busy');
      expect(host.display.globals().passes).to.be.above(0);
    });

    it('refuses credentials beyond the limits of Wi-Fi', async () => {
      const host = await connect();
      const tooLong = [
        ['', ''],
        ['n'.repeat(33), ''],
        ['n', 'p'.repeat(65)],
        ['n\0n', ''],
      ];
      for (const credentials of tooLong) {
        expect(await host.statusOf('join', ...credentials.map(text))).to.equal('badRequest');
      }
    });

    it('shows only names that the stock firmware can draw, from the first pass', async () => {
      const captions = {
        'Eleven long': 'Eleven long',
        'Twelve signs': 'Twelve si..',
        'Grüße~猫': 'Gr??e??',
      };
      for (const [name, caption] of Object.entries(captions)) {
        const network = { name, password: 'secret' };
        const host = await connect({ card: makeCard(filesFor(network)), networks: [network] });
        expect((await host.display.waitForGlobals((now) => now.passes)).ssid).to.equal(caption);
        expect(await wifiOf(host)).to.include(name);
      }
    });
  });
}
