import { readFileSync } from 'node:fs';
import { CardError } from '../../src/card/card-error.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { planRestore } from '../../src/files/restore/plan-restore.ts';
import { restore } from '../../src/files/restore/restore.ts';
import { LOOK_PATH, lookFile, readLook } from '../../src/settings/look/look.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { undoChange } from '../../src/undo/undo-change.ts';
import { UndoStore } from '../../src/undo/undo-store.ts';
import { inReader, rdcFile, running } from '../settings/support.js';
import { expect, expectProblem, expectSameBytes } from '../support/expect.js';
import { foreignZip } from '../support/foreign-zip.js';
import { cardWith, playerFileWith, reasonsOf, textsOn, unableToRead, zipOf } from './cards.js';

const MANIFEST = { 'rd-studio-backup.json': '{"version":1}' };
const OFFICE = { '/variables/ssid.txt': 'Office', '/variables/password.txt': 'office secret' };
const fileBlob = (path) => new Blob([readFileSync(new URL(path, import.meta.url))]);

/** Resolves to the plan, the result, the card's `texts` without undo's own, and `undo`. */
async function restored(zip, files = {}, { typed, connect = inReader, job } = {}) {
  const connection = connect(files instanceof MemoryCard ? files : await cardWith(files));
  const { card } = connection;
  const plan = await planRestore(connection, zip instanceof Blob ? zip : zipOf(zip));
  let entry;
  const request = {
    source: 'a.zip',
    typed: typed && utf8(typed),
    onUndoable: (each) => (entry = each),
  };
  const result = await restore(connection, plan, request, job);
  const own = Object.entries(await textsOn(card)).filter(
    ([path]) => !path.startsWith('/rd-studio/'),
  );
  const undo = () => undoChange(connection, entry);
  return { plan, result, connection, card, undo, texts: Object.fromEntries(own) };
}

describe('restore', () => {
  it('tells new, different and identical files apart, deletes nothing, and can be undone', async () => {
    const files = { '/a.txt': 'same', '/b.txt': 'old', '/kept.txt': 'kept' };
    const zip = { 'A.TXT': 'same', 'b.txt': 'new', 'c/d.txt': 'new', README: '' };
    const { plan, texts, undo, card } = await restored(zip, files);
    expect(plan.files.map(({ path, replaces }) => [path, replaces]).join(' ')).to.equal(
      '/b.txt,true /c/d.txt,false',
    );
    expect(plan).to.include({ unchanged: 1, looksLikeCard: false });
    expect(reasonsOf(plan.leftOut)).to.deep.equal([['/README', 'card/name-no-extension']]);
    expect(texts).to.deep.equal({ ...files, '/b.txt': 'new', '/c/d.txt': 'new' });
    await undo();
    expect(await textsOn(card)).to.deep.equal(files);
    expect(await card.list('/')).to.have.length(3);
  });

  it('restores and undoes on a card whose player’s file cannot be read', async () => {
    const card = await cardWith({ '/variables/player.txt': 'damaged' });
    const connection = inReader(unableToRead('/variables/player.txt', card));
    const plan = await planRestore(connection, zipOf({ 'a.txt': 'new' }));
    await restore(connection, plan, { source: 'a.zip' });
    expect(await textsOn(card)).to.include({ '/a.txt': 'new' });
    const [entry] = await new UndoStore(card).list();
    await undoChange(connection, entry);
    expect(await textsOn(card)).to.have.all.keys('/variables/player.txt');
  });

  it('keeps a picture through the undo only if it has been selected or listed since', async () => {
    const names = ['logo', 'listed', 'restored', 'unused'];
    const zip = Object.fromEntries(names.map((name) => [`images/${name}.rdc`, rdcFile()]));
    zip['variables/imagePath.txt'] = '/images/restored.rdc';
    zip['rd-studio-backup.json'] = '{"version":1,"mode":2,"brightness":90}';
    const before = { '/variables/imagePath.txt': '' };
    const { card, undo } = await restored(zip, before);
    const since = {
      '/variables/logoPath.txt': '/images/logo.rdc',
      '/variables/player.txt': playerFileWith('/images/listed.rdc'),
    };
    await cardWith(since, card);
    Object.assign(since, before);
    const pictures = ['/images/logo.rdc', '/images/listed.rdc'];
    const kept = await undo();
    expect(await textsOn(card))
      .to.include(since)
      .and.have.all.keys(...pictures, ...Object.keys(since));
    expect(kept).to.have.members(pictures);
  });

  it('puts no half of a Wi-Fi pair in a zip for the card, which may have a whole one', async () => {
    const connect = (card) => inReader(card, { seeCard: false, writeDirectly: false });
    const { texts, result } = await restored({ 'variables/ssid.txt': 'Home' }, {}, { connect });
    expect([texts, result.wifi]).to.deep.equal([{}, { is: 'kept' }]);
  });

  it('is undone over USB where it set the mode in a reader', async () => {
    const zip = { 'rd-studio-backup.json': '{"version":1,"mode":2,"brightness":90}', 'a.txt': '' };
    for (const look of [{ mode: 1, brightness: 20 }, undefined]) {
      const inner = await cardWith(look ? { [LOOK_PATH]: lookFile(look) } : {});
      await restored(zip, inner);
      const card = forwardCard(inner);
      for (const method of ['stat', 'read', 'write', 'remove']) {
        card[method] = async (path, ...rest) => {
          if (path.startsWith('/.rdlink')) throw new CardError('bad-path', path);
          return inner[method](path, ...rest);
        };
      }
      const { connection, state } = running(card);
      await undoChange(connection, (await new UndoStore(card).list())[0]);
      expect(state).to.include(look ?? { mode: 0, brightness: 50 });
      expect(await inner.stat('/a.txt')).to.equal(undefined);
    }
  });

  it('selects a picture as the card spells it, where a Mac split its accents', async () => {
    const [whole, split] = ['NFC', 'NFD'].map((form) => '/images/Bär.rdc'.normalize(form));
    const zip = { [split.slice(1)]: rdcFile(), 'variables/imagePath.txt': split };
    for (const [files, path] of [
      [{}, whole],
      [{ [split]: rdcFile() }, split],
    ]) {
      const { texts } = await restored(zip, files);
      expect(texts).to.have.all.keys(path, '/variables/imagePath.txt');
      expect(texts['/variables/imagePath.txt']).to.equal(path);
    }
  });

  it('lets no renamed file replace another, or take its name', async () => {
    const zip = { '#a.txt': 'hash', 'a.txt': 'plain', '#b.txt': 'hash' };
    const expected = {
      '/a.txt': 'plain',
      '/a 2.txt': 'hash',
      '/b.txt': 'mine',
      '/b 2.txt': 'hash',
    };
    expect((await restored(zip, { '/b.txt': 'mine' })).texts).to.deep.equal(expected);
    expect((await restored(zip, expected)).plan.files).to.deep.equal([]);
  });

  it('changes nothing on a card with no room for undo, and says so', async () => {
    const card = await cardWith({ '/a.txt': 'old' });
    card.write = (path) => Promise.reject(new CardError('full', path));
    await expectProblem(restored({ 'a.txt': 'new' }, card), 'files/no-room-for-undo');
    expect(await textsOn(card)).to.deep.equal({ '/a.txt': 'old' });
  });

  it('goes on past a name that the card refuses, and can still be undone', async () => {
    const card = new MemoryCard();
    const write = card.write.bind(card);
    card.write = (path, ...rest) =>
      path === '/a.txt' ? Promise.reject(new CardError('bad-path', path)) : write(path, ...rest);
    const { result, texts, undo } = await restored({ 'a.txt': 'a', 'b.txt': 'b' }, card);
    expect(texts).to.deep.equal({ '/b.txt': 'b' });
    expect(reasonsOf(result.leftOut)).to.deep.equal([['/a.txt', 'card/bad-path']]);
    await undo();
    expect(await textsOn(card)).to.deep.equal({});
  });

  describe('of Wi-Fi', () => {
    const homeAlone = { ...MANIFEST, 'variables/ssid.txt': 'Home' };

    it('keeps the working pair unless the owner types the missing half', async () => {
      const kept = await restored(homeAlone, OFFICE);
      expect([kept.texts, kept.result.wifi]).to.deep.equal([OFFICE, { is: 'kept' }]);
      const lone = await restored({ 'variables/password.txt': 'home secret' }, OFFICE);
      expect([lone.plan.wifi.missing, lone.texts]).to.deep.equal(['name', OFFICE]);

      const typed = await restored(homeAlone, OFFICE, { typed: 'home secret' });
      expect(Object.values(typed.texts)).to.deep.equal(['Home', 'home secret']);
      await typed.undo();
      expect(await textsOn(typed.card)).to.deep.equal(OFFICE);
    });

    it('leaves the network out where it may not be changed, and restores the rest', async () => {
      const zip = { ...homeAlone, 'variables/password.txt': 'home secret', 'a.txt': 'new' };
      const connect = (card) => running(card, { can: { changeWifi: false } }).connection;
      const { plan, texts } = await restored(zip, OFFICE, { connect });
      expect(texts).to.deep.equal({ ...OFFICE, '/a.txt': 'new' });
      expect(reasonsOf(plan.leftOut)).to.deep.equal([
        ['/variables/ssid.txt', 'settings/network-needs-usb'],
        ['/variables/password.txt', 'settings/network-needs-usb'],
      ]);
    });

    it('asks nothing on the same network, or of a backup with none', async () => {
      const none = { 'variables/ssid.txt': '', 'variables/password.txt': '' };
      for (const zip of [{ 'variables/ssid.txt': 'Office\r\n' }, none]) {
        const { plan, texts } = await restored(zip, OFFICE);
        expect([plan.wifi, texts]).to.deep.equal([undefined, OFFICE]);
      }
    });

    it('gives a blank card the name, and does not promise that it joins', async () => {
      const { texts, result } = await restored(homeAlone);
      expect([texts['/variables/ssid.txt'], result.wifi]).to.deep.equal(['Home', { is: 'half' }]);
    });

    it('leaves no mixed pair when the card fills up between the two files', async () => {
      const card = await cardWith(OFFICE);
      const write = card.write.bind(card);
      card.write = (path, bytes) =>
        path.endsWith('password.txt') ? new MemoryCard(0).write('/a', bytes) : write(path, bytes);
      await expectProblem(restored(homeAlone, card, { typed: 'home secret' }), 'card/full');
      expect(await textsOn(card)).to.include(OFFICE);
    });

    it('reads Notepad’s newlines, marks and endings, and keeps a Latin-1 name’s bytes', async () => {
      const { card, texts } = await restored({
        'variables/ssid.txt': Buffer.from('Müller\r\n', 'latin1'),
        'variables/password.txt.txt': Buffer.from('\ufeffopen sesame\r\n', 'utf16le'),
        'variables/location.txt': '\ufeffTromsø\r\n',
      });
      expectSameBytes(await card.read('/variables/ssid.txt'), Buffer.from('Müller', 'latin1'));
      expect(texts).to.include({
        '/variables/password.txt': 'open sesame',
        '/variables/location.txt': 'Tromsø',
      });
    });
  });

  it('sets mode and brightness, on a display or on its card, and undoes that', async () => {
    const zip = { 'rd-studio-backup.json': '{"version":1,"mode":1,"brightness":73}' };
    const onDisplay = await restored(zip, {}, { connect: (card) => running(card).connection });
    const onCard = await restored(zip);
    for (const { connection, undo } of [onDisplay, onCard]) {
      expect(await readLook(connection)).to.deep.equal({ mode: 1, brightness: 73 });
      await undo();
    }
    expect(await readLook(onDisplay.connection)).to.deep.equal({ mode: 2, brightness: 50 });
    expect(await textsOn(onCard.card)).to.deep.equal({});
  });

  it('renames what this card cannot take, and the selection and playlist follow', async () => {
    const card = Object.assign(await cardWith({ '/bar.rdc': 'bar' }), { mayHideFiles: true });
    const zip = {
      ...MANIFEST,
      '~best.rdc': 'best',
      'bär.rdc': 'bär',
      '#1 Dad.rdc': 'dad',
      'variables/imagePath.txt': '/~best.rdc',
      'variables/player.txt': playerFileWith('/bär.rdc'),
    };
    expect((await restored(zip, card)).texts).to.deep.equal({
      '/bar.rdc': 'bar',
      '/bär 2.rdc': 'bär',
      '/best.rdc': 'best',
      '/#1 Dad.rdc': 'dad',
      '/variables/imagePath.txt': '/best.rdc',
      '/variables/player.txt': playerFileWith('/bär 2.rdc'),
    });
    expect((await restored(zip, card)).plan.files).to.deep.equal([]);
  });

  it('selects nothing that would crash the display, or leave its screen uncleared', async () => {
    const huge = rdcFile({ width: 120, height: 120 });
    const files = {
      '/a.rdc': rdcFile(),
      '/variables/imagePath.txt': '/a.rdc',
      '/variables/logoPath.txt': '/a.rdc',
    };
    const zip = {
      'a.rdc': huge,
      'b.rdc': huge,
      'variables/imagePath.txt': '/b.rdc',
      'variables/logoPath.txt': '',
    };
    const { plan, texts } = await restored(zip, files);
    expect(plan.leftOut.map(({ path }) => path)).to.deep.equal([
      '/a.rdc',
      '/variables/imagePath.txt',
    ]);
    expect(texts).to.include({ '/variables/logoPath.txt': '/variables/black.rdc' });
    expect(texts).to.include.keys('/variables/black.rdc', '/b.rdc');
  });

  it('names a display that has no name, and leaves another its own', async () => {
    const named = (name) => `{"version":1,"name":"${name}"}`;
    const zip = { 'variables/displayName.json': named('Hall') };
    const own = { '/variables/displayName.json': named('Kitchen') };
    expect(Object.values((await restored(zip)).texts)).to.deep.equal([named('Hall')]);
    expect((await restored(zip, own)).texts).to.deep.equal(own);
  });

  it('finds the card within what zipping wraps around it', async () => {
    const pathsFrom = async (...names) =>
      Object.keys((await restored(Object.fromEntries(names.map((name) => [name, ''])))).texts);
    expect(await pathsFrom('Old/', 'Old/SD/variables/country.txt', 'Old/.DS_Store')).to.deep.equal([
      '/variables/country.txt',
    ]);
    expect(await pathsFrom('SD/images/a.rdc')).to.deep.equal(['/images/a.rdc']);
    expect(await pathsFrom('images/gif/a.rdc')).to.deep.equal(['/images/gif/a.rdc']);
    expect(await pathsFrom('pets/cat.rdc')).to.deep.equal(['/pets/cat.rdc']);
    expect(
      await pathsFrom('.rdlink/journal', 'rd-studio/undo/1/0.bin', 'images/a.rdc'),
    ).to.deep.equal(['/images/a.rdc']);

    const { plan, texts } = await restored(fileBlob('fixtures/backup-beside-readme.zip'));
    expect(texts).to.include({ '/variables/ssid.txt': 'Fixture Café' });
    expect(reasonsOf(plan.leftOut)).to.deep.equal([['/readme.txt', 'files/outside-backup']]);
  });

  it('refuses each zip that it cannot use with the cause, before it writes', async () => {
    const withManifest = (manifest) => ({ 'rd-studio-backup.json': manifest, 'a.txt': '' });
    const damaged = foreignZip([{ name: 'a.txt' }, { name: 'b.txt', content: 'b', crc: 1 }]);
    const refusals = [
      [withManifest('{"version":2}'), 'files/newer-backup'],
      [withManifest('null'), 'files/damaged-manifest'],
      [{ 'a/variables/ssid.txt': 'A', 'b/variables/ssid.txt': 'B' }, 'files/several-backups'],
      [{ '.DS_Store': '' }, 'files/empty-zip'],
      [fileBlob('../releases/1.0.0/library.zip'), 'files/library-export'],
      [new Blob([damaged]), 'zip/damaged-file'],
    ];
    const card = new MemoryCard();
    for (const [zip, code] of refusals) await expectProblem(restored(zip, card), code);
    expect(await card.list('/')).to.deep.equal([]);
    await restored(withManifest(Buffer.from('\ufeff{"version":1,}\r\n', 'utf16le')));
  });

  it('writes pictures before the settings that select them', async () => {
    const card = new MemoryCard();
    const zip = { 'variables/imagePath.txt': '/images/a.rdc', 'images/a.rdc': 'a' };
    const controller = new AbortController();
    const job = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(restored(zip, card, { job })).to.be.rejected;
    expect(await textsOn(card)).to.include.keys('/images/a.rdc');
    expect(await card.stat('/variables/imagePath.txt')).to.equal(undefined);
  });
});
