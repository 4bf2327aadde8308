import { strFromU8, unzipSync } from 'fflate';
import { CardError } from '../../src/card/card-error.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { backUp } from '../../src/files/backup/backup.ts';
import { inReader, rdcFile, running } from '../settings/support.js';
import { expect, expectProblem } from '../support/expect.js';
import { foreignZip } from '../support/foreign-zip.js';
import { cardWith, reasonsOf } from './cards.js';

const WHOLE = { scope: 'card', secrets: false };
const PASSWORD = 'sésame 33';
const PLAIN = {
  '/variables/ssid.txt': 'Home',
  '/images/password.rdc': rdcFile(),
  '/password hint.png': '\x89PNG',
  '/password rules.txt': 'Make it long.\nTell nobody.',
  '/README': 'hi',
};
const SECRETS = {
  '/variables/password.txt': PASSWORD,
  '/variables/APIKEY.TXT': 'the key',
  '/variables/password.txt.txt': 'an older password',
  '/variables/renamed.txt': `\ufeff${PASSWORD}\r\n`,
  '/data/variables/Copy of password.rtf': 'another password',
  '/notes.txt': `${'Dear diary. '.repeat(9000)}The Wi-Fi is ${PASSWORD}.`,
  '/notepad.txt': Buffer.from(`\ufeffWi-Fi: ${PASSWORD}`, 'utf16le'),
  '/ansi.txt': Buffer.from(`Wi-Fi: ${PASSWORD}`, 'latin1'),
  '/textedit.rtf': "{\\rtf1\\ansi Wi-Fi: s\\'e9same 33}",
  '/link.html': '<a href="https://example.org/?key=the%20key">',
  '/old backup.zip': foreignZip([{ name: 'a.txt', content: PASSWORD.repeat(9) }]),
  '/not a picture.rdc': `My password is ${PASSWORD}`,
};
const CLUTTER = {
  '/variables/password.txt.crswap': 'an older key',
  '/variables/wifiChange.json': '{}',
  '/.rdlink/small': 'an older key',
  '/.Trashes/501/old.txt': 'an older key',
  '/System Volume Information/guid': '',
};

async function backupOf(connection, contents = WHOLE) {
  const backup = await backUp(connection, contents);
  const entries = Object.entries(unzipSync(new Uint8Array(await backup.zip.arrayBuffer())));
  const { '/rd-studio-backup.json': manifest, ...files } = Object.fromEntries(
    entries
      .filter(([name]) => !name.endsWith('/'))
      .map(([name, bytes]) => [`/${name}`, strFromU8(bytes)]),
  );
  return { ...backup, files, manifest: JSON.parse(manifest) };
}

const readerWith = async (files) => inReader(await cardWith(files));

describe('backup', () => {
  it('leaves out secrets by their content, and lists what it left out', async () => {
    const { files, leftOut } = await backupOf(
      await readerWith({ ...PLAIN, ...SECRETS, ...CLUTTER }),
    );
    expect(files).to.have.all.keys(Object.keys(PLAIN));
    const expected = Object.keys(SECRETS).map((path) => [path, 'files/holds-secret']);
    expect(reasonsOf(leftOut)).to.have.deep.members(expected);
  });

  it('keeps only the first line of a setting with a password below, with or without a password file', async () => {
    for (const password of [
      {},
      ...['', 'open sesame'].map((text) => ({ '/variables/password.txt': text })),
    ]) {
      const card = await readerWith({
        '/variables/ssid.txt': 'Home\r\nopen sesame',
        '/variables/location.txt': 'Bonn\nWi-Fi: open sesame',
        '/note.txt': 'It is open sesame.',
        ...password,
      });
      const { files, leftOut } = await backupOf(card);
      expect(files).to.deep.equal({
        '/variables/ssid.txt': 'Home',
        '/variables/location.txt': 'Bonn',
      });
      expect(reasonsOf(leftOut)).to.deep.include(['/variables/ssid.txt', 'files/lines-dropped']);
    }
  });

  it('takes neither a grey picture nor a chance word for a secret', async () => {
    const kept = { '/grey.rdc': rdcFile({ level: 3 }), '/page.html': '<p>a key</p>' };
    const secrets = { '/variables/password.txt': '33333333', '/variables/apiKey.txt': 'key' };
    const { files } = await backupOf(await readerWith({ ...kept, ...secrets }));
    expect(files).to.have.all.keys(Object.keys(kept));
  });

  it('keeps secrets when asked to, but never clutter or what undo keeps', async () => {
    const others = { '/rd-studio/undo/1/0.bin': 'old', '/.mine.txt': 'mine' };
    const card = await readerWith({ ...PLAIN, ...SECRETS, ...CLUTTER, ...others });
    const { files, leftOut } = await backupOf(card, { scope: 'card', secrets: true });
    expect(files).to.have.all.keys(Object.keys({ ...PLAIN, ...SECRETS }));
    expect(reasonsOf(leftOut)).to.have.deep.members([
      ['/rd-studio/undo', 'files/undo-originals'],
      ['/.mine.txt', 'files/dot-file'],
    ]);
  });

  it('holds mode, brightness and the playlist in version 1, under the display’s name', async () => {
    const settings = {
      '/variables/displayName.json': '{"version":1,"name":"Küche #2"}',
      '/variables/player.txt': 'anything',
    };
    const { connection } = running(await cardWith({ ...settings, '/images/a.rdc': '' }));
    const { name, files, manifest } = await backupOf(connection, { ...WHOLE, scope: 'settings' });
    expect(name).to.match(/^rd-settings-Küche 2-\d{4}-\d\d-\d\d\.zip$/);
    expect(files).to.deep.equal(settings);
    expect(manifest).to.deep.equal({
      version: 1,
      scope: 'settings',
      secrets: false,
      mode: 2,
      brightness: 50,
    });
  });

  it('goes on past what it cannot read or list, and names it', async () => {
    const inner = await cardWith({ '/a.txt': 'a', '/b.txt': 'b', '/c/d.txt': 'd' });
    let isDead = false;
    const card = {
      ...forwardCard(inner),
      async list(folder, { onUnlisted }) {
        if (isDead) throw new CardError('io', folder);
        if (folder === '/c') onUnlisted(folder);
        return inner.list(folder);
      },
      read: (path) =>
        path === '/a.txt' ? Promise.reject(new CardError('io', path)) : inner.read(path),
    };
    const { files, leftOut } = await backupOf(inReader(card));
    expect(files).to.have.all.keys('/b.txt', '/c/d.txt');
    expect(reasonsOf(leftOut)).to.have.deep.members([
      ['/c', 'files/unlisted'],
      ['/a.txt', 'card/io'],
    ]);

    const { read } = card;
    card.read = (path) => ((isDead ||= path === '/a.txt'), read(path));
    await expectProblem(backupOf(inReader(card)), 'card/io', { path: '/' });
  });

  it('compresses animations, however large or full the card is', async () => {
    const stills = Array.from({ length: 1100 }, (_, index) => [`/images/${index}.rdc`, 'x']);
    const card = await readerWith({ ...Object.fromEntries(stills), '/a.rdc': new Uint8Array(9e6) });
    const { zip, fileCount } = await backUp(card, WHOLE);
    expect([fileCount, zip.size < 300_000]).to.deep.equal([1101, true]);
  });

  it('gives no zip of two cards', async () => {
    const inner = await cardWith({ '/a.txt': 'a', '/variables/password.txt': 'the first one' });
    const card = forwardCard(inner);
    card.read = async (path, options) => {
      if (path === '/a.txt') await cardWith({ '/variables/password.txt': 'the next one' }, inner);
      return inner.read(path, options);
    };
    await expectProblem(backUp(inReader(card), WHOLE), 'card/swapped');
  });

  it('says so where there is nothing to keep', async () => {
    const making = backUp(inReader(new MemoryCard()), { scope: 'settings', secrets: true });
    await expectProblem(making, 'files/nothing-to-back-up', { scope: 'settings' });
  });
});
