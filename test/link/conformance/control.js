import { setTimeout as sleep } from 'node:timers/promises';
import { wifiText } from '../../../src/connection/wifi-text.ts';
import { HOME } from '../../../src/demo/demo-wifi.ts';
import { Command } from '../../../src/link/protocol/codes.ts';
import { saveWifi } from '../../../src/settings/wifi/wifi.ts';
import { typedCredentials } from '../../support/credentials.js';
import { eventually, expect, expectProblem } from '../../support/expect.js';
import { connectionOf, recordLog, recordPhases } from '../support/cable.js';

export function controlConformance(bench, hasCable) {
  const wifi = async () => (await bench.control.status()).wifi;
  const join = (name, password, options) =>
    bench.control.join(typedCredentials({ name, password }), options);
  const backHome = () =>
    eventually(async () => {
      // Requests that follow each other closely keep it from the loop in which it returns.
      await sleep(120);
      expect(await wifi()).to.include({ state: 'connected', network: HOME.name });
    });

  describe('Control', () => {
    it('reports its model, versions and card', async () => {
      const status = await bench.control.status();
      expect(status).to.include({ model: bench.model, protocolVersion: 1, hasCard: true });
      expect(status.model).to.be.oneOf(['rd56c', 'rd56m']);
      expect(status.libraryVersion).to.match(/^\d+\.\d+\.\d+$/);
    });

    it('refuses values out of range, and changes nothing', async () => {
      const { control } = bench;
      const before = await control.status();
      await expectProblem(control.setBrightness(101), 'link/out-of-range', {
        setting: 'brightness',
      });
      await expectProblem(control.setMode(256), 'link/out-of-range', { setting: 'mode' });
      await expectProblem(join('é'.repeat(17), ''), 'link/impossible-credentials');
      expect(await control.status()).to.deep.equal(before);
    });

    it('takes the time and new settings', async () => {
      await expect(bench.control.setClock(new Date('2040-01-01'))).to.be.fulfilled;
      await expect(bench.control.reloadSettings()).to.be.fulfilled;
    });

    it('comes back by itself after a restart, with its settings', async () => {
      const { cable, card, control } = bench;
      const connection = await connectionOf(cable);
      const [log, phases] = [recordLog(cable), recordPhases(cable)];
      await control.setMode(3);
      await control.setBrightness(77);
      await saveWifi(card, typedCredentials(HOME));
      await control.restart();
      expect(await control.status()).to.include({ mode: 3, brightness: 77 });
      await backHome();
      expect(await connectionOf(cable)).to.equal(connection);
      expect([...new Set(phases)]).to.deep.equal(['away', 'listening', 'connected']);
      if (hasCable) expect(log()).to.include('start initialization....');
    });

    if (!hasCable) {
      it('says what needs the cable', async () => {
        const { can } = await connectionOf(bench.cable);
        expect(can).to.include({ changeWifi: false, scan: false, verifyJoin: false, pair: false });
        await expectProblem(bench.control.scan(), 'link/needs-cable');
        await expectProblem(join(HOME.name, HOME.password), 'link/needs-cable');
        await expectProblem(bench.control.pair(), 'link/needs-cable');
      });
      return;
    }

    it('pairs, gives the same key again, replaces it and erases it', async () => {
      const { control } = bench;
      expect((await connectionOf(bench.cable)).can).to.include({ pair: true, changeWifi: true });
      const { paired, hostName } = await control.pairing();
      expect(paired).to.equal(false);
      expect(hostName).to.match(new RegExp(`^${bench.model}-\\w+\\.local$`));
      const first = await control.pair();
      expect(first).to.include({ paired: true, hostName });
      expect(first.key).to.have.length(32);
      expect(await control.pair()).to.deep.equal(first);
      expect((await control.pair({ replace: true })).key).to.not.deep.equal(first.key);
      expect(await control.pairing()).to.deep.equal({ paired: true, hostName });
      await control.unpair();
      expect(await control.pairing()).to.deep.equal({ paired: false, hostName });
    });

    it('lists each access point', async () => {
      const found = await bench.control.scan();
      expect(found.map((each) => ({ ...each, name: wifiText(each.name) }))).to.deep.include.members(
        [
          { name: HOME.name, signal: -48, secured: true },
          { name: HOME.name, signal: -72, secured: true },
          { name: 'Café Orbit guests', signal: -74, secured: false },
        ],
      );
    });

    it('joins a network', async () => {
      const [network, address] = ['Café Orbit guests', '192.168.1.56'];
      const result = await join(network, '');
      expect(result).to.deep.equal({ joined: true, address });
      expect(await wifi()).to.deep.equal({ state: 'connected', network, address });
    });

    it('says why a join failed, and stays with its network', async () => {
      await join(HOME.name, HOME.password);
      expect((await join('Living room', 'mistyped')).reason).to.equal('wrong-password');
      expect((await join('Garden shed', HOME.password)).reason).to.equal('not-found');
      await backHome();
    });

    it('can be stopped while it joins', async () => {
      const controller = new AbortController();
      bench.wire.before(Command.join, 1, () => controller.abort());
      const joining = join('Living room', HOME.password, controller);
      expect(await expect(joining).to.be.rejected).to.have.property('name', 'AbortError');
      await backHome();
    });
  });
}
