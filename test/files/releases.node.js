import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { changesNothing, planRestore } from '../../src/files/restore/plan-restore.ts';
import { readLook } from '../../src/settings/look/look.ts';
import { RealFolder } from '../e2e/support/real-folder.js';
import { connectionOf } from '../link/support/cable.js';
import { startHostDevice } from '../link/support/host-device.js';
import { Wire } from '../link/support/wire.js';
import { inReader } from '../settings/support.js';
import { expect } from '../support/expect.js';
import { RELEASES } from '../support/releases.js';
import { cardWith } from './cards.js';

for (const version of RELEASES) {
  describe(`What ${version} saved on a card and in backups`, () => describeRelease(version));
}

function describeRelease(version) {
  const folder = fileURLToPath(new URL(`../releases/${version}/`, import.meta.url));
  let device, wire, connections;

  before(async function () {
    // The first run compiles.
    this.timeout(600_000);
    device = await startHostDevice();
    execFileSync('tar', ['-xf', `${folder}card.tar`, '-C', device.folder]);
    const files = new RealFolder({}, device.folder).files();
    await device.powerCycle();
    wire = new Wire(device);
    connections = [await connectionOf(wire.openCable()), inReader(await cardWith(files))];
  });

  after(async () => {
    await wire.close();
    await device.stop();
  });

  it('starts a display in its mode and brightness, which a reader finds too', async () => {
    for (const connection of connections) {
      expect(await readLook(connection)).to.deep.equal({ mode: 2, brightness: 73 });
    }
    expect(await connections[0].control.status()).to.include({ mode: 2, brightness: 73 });
  });

  for (const name of ['settings-backup.zip', 'settings-backup-no-secrets.zip']) {
    it(`finds that the card has everything in ${name}`, async () => {
      for (const connection of connections) {
        const zip = new Blob([readFileSync(folder + name)]);
        const plan = await planRestore(connection, zip);
        expect([changesNothing(plan), plan.leftOut]).to.deep.equal([true, []]);
        expect(plan.unchanged).to.be.at.least(6);
      }
    });
  }
}
