import { CardError } from '../../../src/card/card-error.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { expect } from '../../support/expect.js';
import { BROKEN_CARDS, cardWith, CAT, SECRET, SSID } from '../cards.js';
import { checked, memoryCard, snapshot, titles, undoAll } from './support.js';

const RECORD = '/rd-studio/undo/1/repair.json';

/** The card, pulled out after so many changes. */
function pulledAfter(card, changes) {
  return new Proxy(card, {
    get: (_, name) =>
      name === 'slow'
        ? false
        : (...args) => {
            if (['write', 'rename', 'remove', 'makeFolder'].includes(name)) changes--;
            return changes < 0 ? Promise.reject(new CardError('io', args[0])) : card[name](...args);
          },
  });
}

async function ownFiles(card) {
  const files = Object.entries(await snapshot(card));
  return Object.fromEntries(files.filter(([path]) => !path.startsWith('/rd-studio')));
}

describe('undoing repairs', () => {
  for (const name of [
    'a .txt.txt name',
    'the data folder, one level too deep',
    'a truncated picture',
  ]) {
    it(`restores ${name}, wherever the card is pulled in the repair or the undo`, async () => {
      for (let changes = 0, whole = false; !whole; changes++) {
        const card = await memoryCard(cardWith(BROKEN_CARDS[name].files));
        const original = await ownFiles(card);
        const doctor = await checked(pulledAfter(card, changes));
        whole = await doctor
          .repairAll()
          .then(() => undoAll(doctor))
          .then(
            () => true,
            () => false,
          );
        await undoAll(await checked(card));
        expect(await ownFiles(card), `pulled after ${changes}`).to.deep.equal(original);
      }
    });
  }

  it('leaves a full card as it was', async () => {
    const files = cardWith(BROKEN_CARDS['a truncated picture'].files);
    const used = Object.values(files).reduce((total, { length }) => total + length, 0);
    for (const free of [0, 100, 380]) {
      const card = await memoryCard(files, used + free);
      const original = await snapshot(card);
      const doctor = await checked(card);
      await expect(doctor.repairAll()).to.be.rejectedWith('no room');
      expect(await snapshot(card)).to.deep.equal(original);
      expect(titles(doctor)).to.deep.equal([`“${CAT}” is truncated`]);
    }
  });

  it('never overwrites what the owner saved after the check, or after the repair', async () => {
    const card = await memoryCard(cardWith({ [SSID]: 'Home\n' }));
    const doctor = await checked(card);
    const [stale] = doctor.checkup.findings;
    await card.write(SSID, utf8('Office\n'));
    await expect(doctor.repair(stale, stale.repairs[0])).to.be.rejectedWith(
      'recovery/card-changed',
    );
    await doctor.repairAll();
    expect(await card.read(SSID)).to.deep.equal(utf8('Office'));

    await card.write(SSID, utf8('Garden'));
    await expect(undoAll(doctor)).to.be.rejectedWith('undo/changed-since');
    expect(await card.read(SSID)).to.deep.equal(utf8('Garden'));
  });

  it('deletes the originals on request, and nothing else', async () => {
    const card = await memoryCard(cardWith(BROKEN_CARDS['a final newline'].files));
    const doctor = await checked(card);
    await doctor.repairAll();
    await doctor.discardOriginals();
    expect(await snapshot(card)).to.deep.equal(await snapshot(await memoryCard(cardWith({}))));
  });

  it('reads version 1 of the record', async () => {
    const record = `{"version":1,"title":"T","before":"B","after":"A","steps":[
      {"did":"write","path":"${SSID}","crc":3521422318,"original":"/rd-studio/undo/1/0.bin"},
      {"did":"move","path":"${SECRET}.txt","to":"/rd-studio/undo/1/1.bin"},
      {"did":"make-folder","path":"/new"},{"did":"remove-folder","path":"/old"}]}`;
    const originals = { '/rd-studio/undo/1/0.bin': 'Home\n', '/rd-studio/undo/1/1.bin': 'stray' };
    const card = await memoryCard(cardWith({ [RECORD]: record, ...originals, '/new/': '' }));
    await undoAll(await checked(card));
    const expected = cardWith({ [SSID]: 'Home\n', [`${SECRET}.txt`]: 'stray', '/old/': '' });
    expect(await snapshot(card)).to.deep.equal(await snapshot(await memoryCard(expected)));
  });

  it('refuses a newer record kindly, and repairs on beside it', async () => {
    const card = await memoryCard(cardWith({ [RECORD]: '{"version":3}', [SSID]: 'Home\n' }));
    const doctor = await checked(card);
    await doctor.repairAll();
    await expect(undoAll(doctor)).to.be.rejectedWith('undo/newer-record');
    expect(await snapshot(card)).to.deep.include({
      [RECORD]: utf8('{"version":3}'),
      [SSID]: utf8('Home\n'),
    });
  });

  it('passes over a damaged record', async () => {
    for (const record of ['', 'null', '{"version":1,"steps":[{"did":"move"},null]}']) {
      const doctor = await checked(await memoryCard(cardWith({ [RECORD]: record })));
      expect(doctor.checkup.pastRepairs).to.deep.equal([]);
    }
  });
});
