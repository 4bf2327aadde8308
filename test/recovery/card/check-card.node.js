import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CardError } from '../../../src/card/card-error.ts';
import { RD56_MODES } from '../../../src/displays/modes.ts';
import { rd56m } from '../../../src/displays/profiles/rd56m.ts';
import { isClean, summarise } from '../../../src/recovery/card/check-card.ts';
import { ZONES } from '../../../src/settings/time-zones/zones.ts';
import { writeWifi } from '../../../src/settings/wifi/wifi-pair.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { UndoStore } from '../../../src/undo/undo-store.ts';
import { expect, expectProblem } from '../../support/expect.js';
import { needsSharedData, SHARED_DATA } from '../../support/shared-folder.js';
import {
  BROKEN_CARDS,
  BLACK,
  latin1,
  LOGO,
  PLAYER,
  cardWith,
  CAT,
  HEALTHY,
  IMAGE,
  KEY,
  picture,
  SECRET,
  SSID,
  ZONE,
} from '../cards.js';
import { checked, memoryCard, hex, snapshot, found, undoAll } from './support.js';

const RDLINK = { version: '1.1.0', outdated: false };
const check = async (changes, context) => checked(await memoryCard(cardWith(changes)), context);

describe('the card check', () => {
  for (const [name, { files, finds, answer, after = {}, remains = [] }] of Object.entries(
    BROKEN_CARDS,
  )) {
    it(`finds, repairs and restores ${name}`, async () => {
      const card = await memoryCard(cardWith(files));
      const original = await snapshot(card);
      const doctor = await checked(card);
      expect(found(doctor)).to.deep.equal(finds);
      expect(JSON.stringify(doctor.checkup)).not.to.match(/horse|0123456789/);

      if (answer) {
        await doctor.repairAll();
        expect(await snapshot(card), 'with its question unanswered').to.deep.equal(original);
        const [question] = doctor.checkup.findings;
        await doctor.repair(
          question,
          question.repairs.find(({ label }) => isDeepStrictEqual(label, answer)),
        );
      }
      await doctor.repairAll();
      const repaired = await snapshot(card);
      for (const [path, content] of Object.entries(after)) {
        expect(repaired[path], path).to.equal(hex(content));
      }

      const second = await checked(card);
      expect(found(second)).to.deep.equal(remains);
      expect(JSON.stringify(second.checkup)).not.to.match(/horse|0123456789/);
      await undoAll(second);
      expect(await snapshot(card)).to.deep.equal(original);
    });
  }

  describe('raises no alarm for', () => {
    const cases = {
      'a healthy card': {},
      'a new card': { [SSID]: undefined, [SECRET]: undefined, [KEY]: 'Put a key of yours here' },
      'a playlist with a comment in ANSI': {
        [PLAYER]: latin1(`# Küche\nrd-player 1\nplay 5 ${CAT} `),
      },
      'an open network': { [SECRET]: '' },
      'a small picture that no mode shows, or that is the clock face': {
        '/images/icon.rdc': picture({ width: 30, height: 30 }),
        '/variables/clockFacePath.txt': '/images/icon.rdc',
      },
      'a display with a name': { '/variables/displayName.json': '{"version":1,"name":"Hall"}' },
      'a display whose name was taken away': {
        '/variables/displayName.json': '{"version":1,"name":""}',
      },
      'a cleared clock face, or a selection in other letter case': {
        [IMAGE]: '/IMAGES/Cat.RDC',
        '/variables/clockFacePath.txt': '',
      },
      'what a Mac and the stock web page leave': { '/images/._cat.rdc': 'x', '/temp.rdc': 'x' },
      'a backup on the card': {
        '/data/images/cat.rdc': picture(),
        '/data/variables/ssid.txt': 'Old',
      },
      'RdLink’s settings and twins': { '/.rdlink/settings': 'x', '/.rdlink/twin0': 'x' },
    };
    for (const [name, changes] of Object.entries(cases)) {
      it(name, async () => expect(found(await check(changes))).to.deep.equal([]));
    }

    it('any rule that the app writes, though it may ask about one', async () => {
      const card = await memoryCard(HEALTHY);
      for (const rule of new Set(ZONES.map((zone) => zone.rule))) {
        await card.write(ZONE, utf8(rule));
        const { findings } = (await checked(card)).checkup;
        expect(
          findings.map(({ kind }) => kind),
          rule,
        ).to.deep.equal(rule === 'MSK-3' ? ['question'] : []);
      }
    });
  });

  it('reports only what the partial stock card lacks', async function () {
    needsSharedData(this);
    const root = join(SHARED_DATA, 'stock-card');
    const files = readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [`/${relative(root, path).replaceAll(sep, '/')}`, readFileSync(path)]);
    const doctor = await checked(await memoryCard(Object.fromEntries(files)));
    expect(found(doctor)).to.deep.equal(['missing-weather-pictures']);
  });

  it('sets up an empty card, and looks for the Pico display’s own home picture', async () => {
    const card = await memoryCard({});
    const doctor = await checked(card, { display: rd56m });
    expect(await doctor.repairAll()).to.equal(5);
    expect(isClean(summarise(doctor.checkup))).to.equal(true);
    expect(await card.stat('/rdc/gear.rdc')).to.include({ kind: 'file' });
  });

  it('masks a secret, but shows what surrounds it', async () => {
    const { findings } = (await check({ [SECRET]: '\ufeff my password\n' })).checkup;
    expect(
      findings.map(({ before, repairs }) => [
        before[0].shown,
        before[0].marks,
        repairs[0].after.shown,
      ]),
    ).to.deep.equal([
      ['␣••••••••', ['byte-order-mark', 'newline'], '␣••••••••'],
      ['␣••••••••', undefined, '••••••••'],
    ]);
  });

  it('keeps an outer space through "Repair all", and stops asking once it is meant', async () => {
    const card = await memoryCard(cardWith({ [SSID]: 'Home \n' }));
    const doctor = await checked(card);
    expect(summarise(doctor.checkup)).to.include({ faults: 1, questions: 1 });
    await doctor.repairAll();
    expect(await card.read(SSID)).to.deep.equal(utf8('Home '));
    doctor.keep(doctor.checkup.findings[0]);
    await doctor.check();
    expect(found(doctor)).to.deep.equal([]);
  });

  it('notes a name that upsets the stock firmware, without blaming the card', async () => {
    const longName = { [SSID]: 'FRITZ!Box 7590' };
    const doctor = await check(longName);
    expect(found(doctor)).to.deep.equal(['name-upsets-stock']);
    expect(isClean(summarise(doctor.checkup))).to.equal(true);
    expect(found(await check(longName, { rdLink: RDLINK }))).to.deep.equal([]);
  });

  it('repairs nothing while RdLink’s journal is open', async () => {
    const doctor = await check({
      '/.rdlink/journal': 'x',
      '/.rdlink/upload': picture(),
      [CAT]: undefined,
    });
    expect(found(doctor)).to.deep.equal(['journal-open', 'selection-missing']);
    expect(await doctor.repairAll()).to.equal(0);
  });

  it('keeps both files where the nested folder and the top have the same', async () => {
    const card = await memoryCard({
      [SSID]: 'New',
      [`/data${SSID}`]: 'Old',
      [`/data${CAT}`]: picture(),
    });
    const doctor = await checked(card);
    const [nested] = doctor.checkup.findings;
    await doctor.repair(nested, nested.repairs[0]);
    expect(await snapshot(card)).to.deep.include({
      [SSID]: hex('New'),
      [`/data${SSID}`]: hex('Old'),
      [CAT]: hex(picture()),
    });
    expect(found(doctor)).not.to.include('nested');
  });

  it('goes on past a picture that cannot be read', async () => {
    const card = await memoryCard(cardWith({ '/images/zebra.rdc': '' }));
    const read = card.read.bind(card);
    card.read = (path, options) =>
      path === CAT ? Promise.reject(new CardError('io', path)) : read(path, options);
    expect(found(await checked(card))).to.deep.equal(['picture-unreadable', 'no-picture']);
  });

  it('leaves the deep scan of a slow card for a step of its own', async () => {
    const card = await memoryCard(cardWith({ [CAT]: picture({ level: 9 }), [SSID]: 'Home\n' }));
    card.slow = true;
    const doctor = await checked(card);
    expect(found(doctor)).to.have.length(1);
    expect(doctor.checkup.unscannedBytes).to.equal(11 * picture().length);
    await doctor.deepScan();
    const [newline] = doctor.checkup.findings;
    await doctor.repair(newline, newline.repairs[0]);
    expect(found(doctor)).to.deep.equal(['high-levels']);
    expect(doctor.checkup.unscannedBytes).to.equal(0);
  });

  it('offers a black picture for a mode that was never set up, without calling that a problem', async () => {
    const card = await memoryCard(cardWith({ [LOGO]: undefined }));
    const doctor = await checked(card);
    const [note] = doctor.checkup.findings;
    expect(note).to.include({ code: 'selection-empty', kind: 'suggestion' });
    await doctor.repair(note, note.repairs[0]);
    expect(await card.read(LOGO)).to.deep.equal(utf8(BLACK));
  });

  it('calls it a problem where RdLink starts in that mode', async () => {
    const card = await memoryCard(cardWith({ [LOGO]: undefined }));
    await (await checked(card, { savedMode: RD56_MODES[3] })).repairAll();
    expect(await card.read(LOGO)).to.deep.equal(utf8(BLACK));
  });

  it('selects a black picture in place of one too large to repair', async () => {
    const card = await memoryCard(
      cardWith({ [CAT]: picture({ width: 2, height: 112, frames: 4000 }) }),
    );
    await (await checked(card)).repairAll();
    expect(await card.read(IMAGE)).to.deep.equal(utf8(BLACK));
  });

  it('leaves files of a later version alone, and points out lines that the player skips', async () => {
    const newer = await check({
      [PLAYER]: 'rd-player 2\n',
      '/variables/displayName.json': '{"version":2}',
    });
    expect(found(newer)).to.deep.equal(['newer-file', 'newer-file']);
    expect(newer.checkup.findings.flatMap(({ repairs }) => repairs)).to.deep.equal([]);
    const [skipped] = (await check({ [PLAYER]: 'rd-player 1\nclock 13\n' })).checkup.findings;
    expect(skipped).to.deep.include({ code: 'player-bad-lines', facts: { lines: [2] } });
  });

  it('repairs the rest past a read-only file, and then reports it', async () => {
    const card = await memoryCard(cardWith({ [SSID]: 'Home\n', [IMAGE]: '' }));
    const write = card.write.bind(card);
    card.write = (path, bytes) =>
      path === SSID ? Promise.reject(new CardError('marked-read-only', path)) : write(path, bytes);
    const doctor = await checked(card);
    await expectProblem(doctor.repairAll(), 'card/marked-read-only');
    expect(found(doctor)).to.deep.equal(['editor-marks']);
    expect(doctor.checkup.undoEntries).to.have.length(1);
  });

  it('never calls a card clean that has a name it cannot list, nor drops its selection', async () => {
    const card = await memoryCard(cardWith({ [IMAGE]: `/images/${'long'.repeat(20)}.rdc` }));
    const list = card.list.bind(card);
    card.list = (folder, options) => {
      if (folder === '/images') options?.onUnlisted?.(folder);
      return list(folder);
    };
    const doctor = await checked(card);
    expect(found(doctor)).to.deep.equal(['picture-out-of-sight', 'out-of-sight']);
    expect(isClean(summarise(doctor.checkup))).to.equal(false);
    expect(await doctor.repairAll()).to.equal(0);
  });

  describe('and Wi-Fi', () => {
    it('keeps the bytes of a legacy name and password through "Repair all"', async () => {
      const [name, password] = [latin1('Müller'), latin1('Käsekuchen')];
      const card = await memoryCard(
        cardWith({
          [SSID]: latin1('Müller\r\n'),
          [SECRET]: undefined,
          [`${SECRET}.txt`]: password,
        }),
      );
      const doctor = await checked(card);
      await doctor.repairAll();
      expect(await snapshot(card)).to.include({ [SSID]: hex(name), [SECRET]: hex(password) });
      expect(found(doctor)).to.deep.equal(['legacy-wifi', 'legacy-wifi']);
      expect(doctor.checkup.findings[0].repairs.map(({ label }) => label.what)).to.deep.equal([
        'Müller',
      ]);
      expect(JSON.stringify(doctor.checkup)).not.to.include('kuchen');
    });

    it('notices a save that was cut between name and password, and can go back', async () => {
      const card = await memoryCard(HEALTHY);
      let writes = 2;
      const cut = Object.create(card, {
        write: {
          value: (path, bytes) =>
            writes-- > 0 ? card.write(path, bytes) : Promise.reject(new CardError('io', path)),
        },
      });
      await expect(writeWifi(cut, { name: utf8('Office'), password: utf8('another one') })).to.be
        .rejected;
      const doctor = await checked(card);
      const [mixed] = doctor.checkup.findings;
      expect(mixed).to.include({ code: 'mixed-wifi', kind: 'question' });
      await doctor.repair(mixed, mixed.repairs[0]);
      expect(found(doctor)).to.deep.equal([]);
      expect(await card.read(SSID)).to.deep.equal(utf8('Home'));
    });

    it('notices the undo of a restore that was cut between them, which a second undo mends', async () => {
      const card = await memoryCard(HEALTHY);
      const restored = Object.entries({ [SSID]: 'Office', [SECRET]: 'another one' });
      const entry = await new UndoStore(card).apply(
        { code: 'restore', facts: { source: 'backup.zip', files: 2 } },
        restored.map(([path, text]) => ({ do: 'write', path, bytes: utf8(text) })),
      );
      expect(found(await checked(card))).to.deep.equal([]);
      const cut = new AbortController();
      const job = { signal: cut.signal, onProgress: (done) => done === 1 && cut.abort() };
      await expect(new UndoStore(card).undo(entry, job)).to.be.rejected;
      const doctor = await checked(card);
      expect(found(doctor)).to.deep.equal(['wifi-half-undone']);
      await undoAll(doctor);
      expect(await snapshot(card)).to.deep.equal(await snapshot(await memoryCard(HEALTHY)));
    });

    it('keeps a GBK name through "Repair all", and offers its Chinese reading first', async () => {
      const name = [0xce, 0xd2, 0xbc, 0xd2, 0x35, 0x47];
      const card = await memoryCard(cardWith({ [SSID]: Uint8Array.of(...name, 13, 10) }));
      const doctor = await checked(card);
      await doctor.repairAll();
      expect([...(await card.read(SSID))]).to.deep.equal(name);
      const [{ before, repairs }] = doctor.checkup.findings;
      expect([before[0].shown, repairs[0].label.what]).to.deep.equal(['我家5G', '我家5G']);
    });

    it('says that a Pico needs RdLink 1.1 for an open network', async () => {
      const open = { [SECRET]: '', '/rdc/gear.rdc': picture() };
      expect(found(await check(open, { display: rd56m }))).to.deep.equal(['open-network']);
      const withRdLink = { display: rd56m, rdLink: RDLINK };
      expect(found(await check(open, withRdLink))).to.deep.equal([]);
    });
  });

  it('warns that a card may be dead where RdLink 1.0.0 on a Pico lists it as empty', async () => {
    const context = { display: rd56m, rdLink: { version: '1.0.0', outdated: true } };
    expect(found(await checked(await memoryCard({}), context))[0]).to.equal('blank-card');
  });

  it('can be cancelled', async () => {
    const doctor = await check({});
    const controller = new AbortController();
    const job = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(doctor.check(job)).to.be.rejectedWith('aborted');
  });
});
