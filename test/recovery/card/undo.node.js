import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CardError } from '../../../src/card/card-error.ts';
import { summarise } from '../../../src/recovery/card/check-card.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { RealFolder } from '../../e2e/support/real-folder.js';
import { inReader } from '../../settings/support.js';
import { expect, expectProblem } from '../../support/expect.js';
import { BROKEN_CARDS, cardWith, CAT, IMAGE, picture, SECRET, SSID } from '../cards.js';
import { checked, memoryCard, hex, snapshot, found, undo, undoAll } from './support.js';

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
    'names that the stock web page misreads',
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
    for (const free of [0, 20_000, 54_600]) {
      const card = await memoryCard(files, used + free);
      const original = await snapshot(card);
      const doctor = await checked(card);
      await expect(doctor.repairAll()).to.be.rejectedWith('card/full');
      expect(await snapshot(card)).to.deep.equal(original);
      expect(found(doctor)).to.deep.equal(['truncated']);
    }
  });

  it('never overwrites what the owner saved after the check, or after the repair', async () => {
    const card = await memoryCard(cardWith({ [SSID]: 'Home\n' }));
    const doctor = await checked(card);
    const [stale] = doctor.checkup.findings;
    await card.write(SSID, utf8('Office\n'));
    expect(await doctor.repair(stale, stale.repairs[0])).to.equal(false);
    await doctor.repairAll();
    expect(await card.read(SSID)).to.deep.equal(utf8('Office'));

    await card.write(SSID, utf8('Garden'));
    await expect(undoAll(doctor)).to.be.rejectedWith('undo/changed-since');
    expect(await card.read(SSID)).to.deep.equal(utf8('Garden'));
  });

  it('takes a picture that was selected or listed since back to its old name', async () => {
    const card = await memoryCard(cardWith({ '/images/#1.rdc': picture() }));
    const doctor = await checked(card);
    await doctor.repairAll();
    await card.write(IMAGE, utf8('/images/1.rdc'));
    await card.write('/variables/player.txt', utf8('rd-player 1\nplay 5 /images/1.rdc\n'));
    await undoAll(doctor);
    expect(await snapshot(card)).to.include({
      [IMAGE]: hex('/images/#1.rdc'),
      '/variables/player.txt': hex('rd-player 1\nplay 5 /images/#1.rdc\n'),
    });
  });

  it('deletes the originals on request, and nothing else', async () => {
    const card = await memoryCard(cardWith(BROKEN_CARDS['a final newline'].files));
    const doctor = await checked(card);
    await doctor.repairAll();
    await doctor.discardOriginals(doctor.checkup.undoEntries);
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

  it('undoes the repair on the card of release 1.0.0, and keeps its words', async () => {
    const folder = new RealFolder();
    const archive = fileURLToPath(new URL('../../releases/1.0.0/card.tar', import.meta.url));
    execFileSync('tar', ['-xf', archive, '-C', folder.path]);
    const card = await memoryCard(folder.files());
    const doctor = await checked(card);
    expect(summarise(doctor.checkup)).to.include({ faults: 3, questions: 0 });
    expect(doctor.checkup.undoEntries[0].summary.facts).to.deep.equal({
      title: 'The network name starts with a byte-order mark and has a stray newline',
      before: '⟨byte-order mark⟩Fixture Café⟨newline⟩',
      after: 'Fixture Café',
    });
    await undoAll(doctor);
    expect(await card.read(SSID)).to.deep.equal(utf8('\ufeffFixture Café\r\n'));
  });

  describe('with another card in the reader', () => {
    function reader(first, second) {
      let inserted = first;
      const card = new Proxy(
        {},
        {
          get: (_, name) =>
            typeof first[name] === 'function' ? (...args) => inserted[name](...args) : undefined,
        },
      );
      return { card: inReader(card).card, swap: () => (inserted = second) };
    }

    it('takes no repair of its own, nor its undo, for a swap', async () => {
      for (const { files } of Object.values(BROKEN_CARDS)) {
        const doctor = await checked(inReader(await memoryCard(cardWith(files))).card);
        await doctor.repairAll();
        await undoAll(doctor);
      }
    });

    const cases = {
      'the same fault in another setting': [{ [SSID]: 'Home\n' }, { [SSID]: 'Work\n' }],
      'the same fault, and other files': [
        { [IMAGE]: '', '/a.txt': 'a' },
        { [IMAGE]: '', '/b.txt': 'b' },
      ],
    };
    for (const [name, files] of Object.entries(cases)) {
      it(`repairs nothing on one with ${name}`, async () => {
        const [first, second] = await Promise.all(files.map((each) => memoryCard(cardWith(each))));
        const original = await snapshot(second);
        for (const all of [true, false]) {
          const { card, swap } = reader(first, second);
          const doctor = await checked(card);
          const [finding] = doctor.checkup.findings;
          swap();
          await expectProblem(
            all ? doctor.repairAll() : doctor.repair(finding, finding.repairs[0]),
            'card/swapped',
          );
          expect(await snapshot(second)).to.deep.equal(original);
        }
      });
    }

    it('repairs nothing on one that differs only in having a sound picture', async () => {
      for (const damaged of [new Uint8Array(picture().length), picture({ level: 9 })]) {
        const second = await memoryCard(cardWith({}));
        const original = await snapshot(second);
        const { card, swap } = reader(await memoryCard(cardWith({ [CAT]: damaged })), second);
        const doctor = await checked(card);
        const [finding] = doctor.checkup.findings;
        swap();
        expect(await doctor.repair(finding, finding.repairs[0])).to.equal(false);
        expect(await snapshot(second)).to.deep.equal(original);
      }
    });

    it('stops "Repair all" where the swap comes after any one of its writes', async () => {
      const faulty = (name) =>
        memoryCard(cardWith({ [SSID]: `${name}\n`, [IMAGE]: '', [SECRET]: `${name} password\n` }));
      const second = await faulty('Work');
      const original = await snapshot(second);
      for (let swapAt = 1, whole = false; !whole; swapAt++) {
        const first = await faulty('Home');
        const { card, swap } = reader(first, second);
        const write = first.write.bind(first);
        let writes = 0;
        first.write = (...args) => write(...args).then(() => ++writes === swapAt && swap());
        await (await checked(card)).repairAll().catch(() => undefined);
        whole = writes < swapAt;
        expect(await snapshot(second), `swapped after write ${swapAt}`).to.deep.equal(original);
      }
    });

    it('neither undoes nor deletes its repair of the same number', async () => {
      const [first, second] = await Promise.all(
        ['Home\n', 'Work\n'].map((name) => memoryCard(cardWith({ [SSID]: name }))),
      );
      for (const each of [first, second]) await (await checked(each)).repairAll();
      const original = await snapshot(second);
      const { card, swap } = reader(first, second);
      const doctor = await checked(card);
      const { undoEntries } = doctor.checkup;
      swap();
      await expectProblem(undo(doctor, undoEntries[0]), 'card/swapped');
      await expectProblem(doctor.discardOriginals(undoEntries), 'card/swapped');
      expect(await snapshot(second)).to.deep.equal(original);
    });
  });

  it('refuses a newer record kindly, and repairs on beside it', async () => {
    const card = await memoryCard(cardWith({ [RECORD]: '{"version":3}', [SSID]: 'Home\n' }));
    const doctor = await checked(card);
    await doctor.repairAll();
    await expect(undoAll(doctor)).to.be.rejectedWith('undo/newer-record');
    expect(await snapshot(card)).to.deep.include({
      [RECORD]: hex('{"version":3}'),
      [SSID]: hex('Home\n'),
    });
  });

  it('passes over a damaged record', async () => {
    for (const record of ['', 'null', '{"version":1,"steps":[{"did":"move"},null]}']) {
      const doctor = await checked(await memoryCard(cardWith({ [RECORD]: record })));
      expect(doctor.checkup.undoEntries).to.deep.equal([]);
    }
  });
});
