// Every feature that writes to a card. Each is given a connection, does what an owner does before
// the deciding press, and resolves to that press.

import { requiredPictures, STARTER_PICTURES } from '../../../src/artwork/catalogue.ts';
import { rd56c } from '../../../src/displays/profiles/rd56c.ts';
import { FileManager } from '../../../src/files/file-manager.ts';
import { putFiles } from '../../../src/files/incoming/put-files.ts';
import { listFolder } from '../../../src/files/listing.ts';
import { copyEntries } from '../../../src/files/rearrange/copy.ts';
import { deleteEntries } from '../../../src/files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../../src/files/rearrange/move.ts';
import { planRestore } from '../../../src/files/restore/plan-restore.ts';
import { restore } from '../../../src/files/restore/restore.ts';
import { sendPicture, sendPictures } from '../../../src/files/send-pictures.ts';
import { setUpCard } from '../../../src/files/set-up-card.ts';
import { saveText } from '../../../src/files/text-document.ts';
import { applyTemplate } from '../../../src/provisioning/apply-template.ts';
import { readTemplate } from '../../../src/provisioning/template.ts';
import { CardDoctor } from '../../../src/recovery/card/card-doctor.ts';
import { DisplaySettings } from '../../../src/settings/display-settings.ts';
import { copyWebPages } from '../../../src/setup/web-pages.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { TransferQueue } from '../../../src/transfers/transfer-queue.ts';
import { undoChange } from '../../../src/undo/undo-change.ts';
import { UndoStore } from '../../../src/undo/undo-store.ts';
import { inReader, rdcFile } from '../../settings/support.js';
import { answering, cardWith, playerFileWith, uploadsOf, zipOf } from '../cards.js';
import { typedCredentials } from '../../support/credentials.js';

const [CAT, DOG] = ['/images/cat.rdc', '/images/#1 dog.rdc'];
const PICTURE = rdcFile();
const label = () => 'Working';
const replacing = answering('replace');

/** With every picture of ours, since drawing them would take most of the test's time. */
export const OWNERS_CARD = {
  ...Object.fromEntries(
    [...requiredPictures(rd56c), ...Object.values(STARTER_PICTURES)].map(({ path }) => [
      path,
      PICTURE,
    ]),
  ),
  [CAT]: PICTURE,
  [DOG]: PICTURE,
  '/notes/a.txt': 'a',
  '/notes/b.txt': 'b',
  '/variables/ssid.txt': 'Home\n',
  '/variables/password.txt': 'first secret',
  '/variables/apiKey.txt': 'aaaa',
  '/variables/imagePath.txt': CAT,
  '/variables/player.txt': playerFileWith(CAT, DOG),
};

const onFiles = (folder, work) => async (connection) => {
  const entries = await listFolder(connection.card, folder);
  return () => work(connection.card, entries);
};
const cat = (entries) => entries.find(({ path }) => path === CAT);

const onForm = (edit, save) => async (connection) => {
  const settings = new DisplaySettings(connection, 'UTC');
  await settings.refresh();
  edit(settings);
  return () => save(settings);
};

const sending = (send) => (connection) => () =>
  send({ connection, transfers: new TransferQueue(), label, onClash: replacing });

const onDoctor = (work) => async (connection) => {
  const doctor = new CardDoctor(connection.card, () => ({ display: rd56c }));
  await doctor.check();
  const { findings } = doctor.checkup;
  return () => work(doctor, findings);
};

async function restoring(connection) {
  const zip = zipOf({
    'rd-studio-backup.json': '{"version":1,"mode":2,"brightness":90}',
    'notes/a.txt': 'restored',
    'more/c.txt': 'c',
    'variables/location.txt': 'Ulm',
  });
  const plan = await planRestore(connection, zip);
  return () => restore(connection, plan, { source: 'backup.zip' });
}

const afterRestore = (work) => async (connection) => {
  await (
    await restoring(connection)
  )();
  const store = new UndoStore(connection.card);
  const entries = await store.list();
  return () => work(connection, store, entries);
};

export const FEATURES = {
  upload: onFiles('/notes', (card) =>
    putFiles(card, uploadsOf({ 'a.txt': '1', 'c.txt': '2', 'd/e.txt': '3' }, '/notes'), replacing),
  ),
  'new folder': onFiles('/', (card) => card.makeFolder('/new')),
  rename: onFiles('/images', (card, entries) => renameEntry(card, cat(entries), 'tom.rdc')),
  move: onFiles('/images', (card, entries) =>
    moveEntries(card, [cat(entries)], '/notes', replacing),
  ),
  copy: onFiles('/notes', (card, entries) => copyEntries(card, entries, '/', replacing)),
  delete: onFiles('/images', (card, entries) => deleteEntries(card, [cat(entries)])),
  'text editor': onFiles('/notes', (card) =>
    saveText(card, '/notes/a.txt', { opened: utf8('a'), edited: utf8('edited') }),
  ),
  'select in Files': (connection) => () =>
    new FileManager(connection, new TransferQueue()).select('logo', CAT),
  restore: restoring,
  undo: afterRestore((connection, _, [entry]) => undoChange(connection, entry)),
  'delete the originals': afterRestore((_, store, entries) => store.discard(entries)),
  repair: onDoctor((doctor, [finding]) => doctor.repair(finding, finding.repairs[0])),
  'repair all': onDoctor((doctor) => doctor.repairAll()),
  'send a picture': sending((send) => sendPicture('new.rdc', async () => PICTURE, 'image', send)),
  'send several': sending((send) =>
    sendPictures(
      ['1.rdc', '2.rdc'].map((fileName) => ({ fileName })),
      async function* () {
        yield* [PICTURE, PICTURE];
      },
      send,
    ),
  ),
  'Wi-Fi': onForm(
    ({ wifi }) =>
      wifi.edit({ credentials: typedCredentials({ name: 'New', password: 'new secret' }) }),
    (settings) => settings.saveWifi(),
  ),
  'forget Wi-Fi': onForm(Boolean, (settings) => settings.forgetWifi()),
  'time zone': onForm(
    ({ time }) => time.edit({ zone: 'Europe/Oslo' }),
    (settings) => settings.saveTimeZone(),
  ),
  weather: onForm(
    ({ weather }) => weather.edit({ key: 'new', city: 'Ulm' }),
    (settings) => settings.saveWeather(),
  ),
  name: onForm(
    ({ name }) => name.edit({ name: 'Hall' }),
    (settings) => settings.saveName(),
  ),
  picture: onForm(Boolean, (settings) => settings.selectPicture('logo', undefined)),
  playlist: onForm(
    (settings) => settings.editSchedule({ playlist: [{ screen: { path: CAT }, seconds: 9 }] }),
    (settings) => settings.saveSchedule(),
  ),
  formats: onForm(
    ({ formats }) => formats.edit({ clock: 12 }),
    (settings) => settings.saveFormats(),
  ),
  'set up a card': onFiles('/', (card) => setUpCard(card, rd56c)),
  'copy the web pages': onFiles('/', (card) =>
    copyWebPages(
      { filesBelow: async () => ['a.html', 'b/c.js'], read: async () => utf8('x') },
      card,
    ),
  ),
  async 'set up like another'(connection) {
    const first = await cardWith({
      '/variables/ssid.txt': 'Shop',
      '/variables/password.txt': 'shop secret',
      '/variables/logoPath.txt': '/logo.rdc',
      '/logo.rdc': PICTURE,
    });
    const template = await readTemplate(inReader(first), 'UTC');
    return () => applyTemplate(connection, template, replacing);
  },
};
