import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { summarise } from '../../../src/recovery/card/check-card.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { RealFolder } from '../../e2e/support/real-folder.js';
import { expect } from '../../support/expect.js';
import { SSID } from '../cards.js';
import { checked, memoryCard, undoAll } from './support.js';

async function cardOf(version) {
  const folder = new RealFolder();
  const archive = fileURLToPath(new URL(`../../releases/${version}/card.tar`, import.meta.url));
  execFileSync('tar', ['-xf', archive, '-C', folder.path]);
  return memoryCard(folder.files());
}

describe('the undo records of earlier releases', () => {
  it('undo 1.1.0’s repair and restore', async () => {
    const card = await cardOf('1.1.0');
    const doctor = await checked(card);
    expect(summarise(doctor.checkup)).to.include({ faults: 3, questions: 0 });
    expect(doctor.checkup.undoEntries).to.have.length(2);
    await undoAll(doctor);
    expect(await card.read(SSID)).to.deep.equal(utf8('\ufeffFixture Café\r\n'));
    expect(await card.read('/variables/location.txt')).to.deep.equal(utf8('Bergen,NO'));
  });

  it('undo 1.2.0’s repair and restore', async () => {
    const card = await cardOf('1.2.0');
    const repaired = await card.read('/variables/player.txt');
    await undoAll(await checked(card));
    const typed = repaired.subarray('rd-player 1\n'.length);
    expect(await card.read('/variables/player.txt')).to.deep.equal(typed);
    expect((await card.list('/images')).map(({ name }) => name)).to.deep.equal(['still.rdc']);
  });
});
