import { expect } from '../support/expect.js';
import { foreignZip } from '../support/foreign-zip.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  downloaded,
  field,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import {
  answer,
  dialog,
  openFiles,
  pick,
  textsInFolder,
  textsInZip,
} from './support/files-screen.js';

const CARD = {
  '/images/cat.rdc': 'cat',
  '/variables/ssid.txt': 'Cottage',
  '/variables/password.txt': 'open sesame',
  '/variables/apiKey.txt': 'sesame key',
};

const backUp = async (page) =>
  (await downloaded(page, () => button(page, 'Back up').click())).bytes;

describe('Files: backup', () => {
  afterEach(closeApps);

  it('backs up a card, secrets only if ticked, and restores it over the link', async () => {
    const reader = await openFiles(CARD);
    const withoutSecrets = await backUp(reader);
    await seeStatus(reader, /Left out \(2\).*password.txt/s);
    const whole = textsInZip(withoutSecrets);
    expect(whole).to.include({ 'images/cat.rdc': 'cat', 'variables/ssid.txt': 'Cottage' });
    expect(JSON.stringify(whole)).not.to.include('sesame');
    await field(reader, 'Settings only').check();
    await field(reader, 'Include password and weather key').check();
    const settings = await backUp(reader);
    expect(textsInZip(settings)).not.to.have.any.keys('images/cat.rdc');

    const { page } = await openApp({ route: '#/files' });
    await connectDemo(page);
    await pick(page, 'Restore', { 'settings.zip': settings });
    await dialog(page).getByText('Replaced (2)').waitFor();
    await dialog(page).getByText('/variables/apiKey.txt').waitFor();
    expect(await dialog(page).ariaSnapshot()).not.to.include('sesame');
    await expectAccessible(page);
    await answer(page, 'Apply changes');
    await seeStatus(page, 'Restored 3 files');
    await pick(page, 'Restore', { 'settings.zip': settings });
    await seeStatus(page, 'already has everything');
    await button(page, 'Undo the restore').click();
    await seeStatus(page, 'The restore is undone');

    // Without its password, the backup's network replaces the working one only if that is typed.
    await pick(page, 'Restore', { 'card.zip': withoutSecrets });
    await dialog(page).getByText('the network “Cottage”, but not its password').waitFor();
    await expectAccessible(page);
    await answer(page, 'Apply changes');
    await seeStatus(page, 'Restored 1 file. The card keeps the Wi-Fi that it had.');
    await pick(page, 'Restore', { 'card.zip': withoutSecrets });
    await field(dialog(page), 'Password').fill('short');
    await answer(page, 'Apply changes');
    await dialog(page).getByRole('alert').waitFor();
    await field(dialog(page), 'Password').fill('open sesame');
    await answer(page, 'Apply changes');
    await seeStatus(page, 'will try the network “Cottage”');
  });

  it('restores zips from Windows and macOS, once agreed, and none that leaves the card', async () => {
    const page = await openFiles(CARD);
    const offer = (...names) =>
      pick(page, 'Restore', {
        'card.zip': foreignZip(names.map((name) => ({ name, content: 'new' }))),
      });

    await offer('images/dog.rdc', '../outside.txt');
    await seeAlert(page, 'points outside');
    await pick(page, 'Restore', { 'card.zip': 'not a zip' });
    await seeAlert(page, 'not a zip');
    await offer('images/cat.rdc');
    await answer(page, 'Cancel');
    expect(await textsInFolder(page)).to.deep.equal(CARD);

    await offer(Buffer.from('images\\B\x84r.rdc', 'latin1'), 'IMAGES\\CAT.RDC');
    await answer(page, 'Apply changes');
    await seeStatus(page, 'Restored 2 files');
    await offer('SD/images/Lo\u0308we.rdc', 'SD/.DS_Store', '__MACOSX/SD/images/._Lo\u0308we.rdc');
    await answer(page, 'Apply changes');
    await seeStatus(page, 'Restored 1 file');
    const restored = {
      '/images/cat.rdc': 'new',
      '/images/Bär.rdc': 'new',
      '/images/Löwe.rdc': 'new',
    };
    const own = Object.entries(await textsInFolder(page)).filter(
      ([path]) => !path.includes('/undo/'),
    );
    expect(Object.fromEntries(own)).to.deep.equal({ ...CARD, ...restored });
  });
});
