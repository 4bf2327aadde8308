import { wifiText } from '../../src/connection/wifi-text.ts';
import { deleteEntries } from '../../src/files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../src/files/rearrange/move.ts';
import { loadDisplayName } from '../../src/settings/display-name.ts';
import { DisplaySettings } from '../../src/settings/display-settings.ts';
import { bytesForTyped } from '../../src/settings/wifi/wifi.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { answering, entriesAt } from '../files/cards.js';
import { typedCredentials } from '../support/credentials.js';
import { expect, expectProblem } from '../support/expect.js';
import { cardWith, filesOn, inReader, rdcFile, running, textOn } from './support.js';

const HOME = { '/variables/ssid.txt': 'Home', '/variables/password.txt': 'good password' };
const FIRST = {
  ...HOME,
  '/variables/apiKey.txt': 'firstkey',
  '/variables/location.txt': 'Bonn,DE',
  '/variables/country.txt': 'DE\n',
  '/images/cat.rdc': rdcFile(),
};

async function opened(connection) {
  const settings = new DisplaySettings(connection, 'UTC');
  await settings.refresh();
  return settings;
}

function typeWifi(settings, name, password) {
  settings.wifi.edit({ credentials: typedCredentials({ name, password }) });
}

describe('saving from the Display screen', () => {
  /** Each form's edit and save, and the files under /variables that it may write. */
  const SAVES = {
    weather: [(s) => s.weather.edit({ city: 'Ulm' }), (s) => s.saveWeather(), ['location.txt']],
    key: [(s) => s.weather.edit({ key: 'new' }), (s) => s.saveWeather(), ['apiKey.txt']],
    'Wi-Fi': [(s) => typeWifi(s, 'Home', 'other password'), (s) => s.saveWifi(), ['password.txt']],
    forgetting: [() => {}, (s) => s.forgetWifi(), ['ssid.txt', 'password.txt']],
    zone: [
      (s) => s.time.edit({ zone: 'Oslo' }),
      (s) => s.saveTimeZone(),
      ['timeZone.txt', 'timeZoneName.json'],
    ],
    name: [(s) => s.name.edit({ name: 'Hall' }), (s) => s.saveName(), ['displayName.json']],
    picture: [() => {}, (s) => s.selectPicture('logo', '/images/cat.rdc'), ['logoPath.txt']],
    formats: [(s) => s.formats.edit({ clock: 12 }), (s) => s.saveFormats(), ['player.txt']],
    hours: [
      (s) => s.editSchedule({ hours: [{ from: 0, to: 1, brightness: 0 }] }),
      (s) => s.saveSchedule(),
      ['player.txt'],
    ],
  };

  for (const [form, [edit, save, names]] of Object.entries(SAVES)) {
    it(`never reaches another card, however often it is pressed: ${form}`, async () => {
      const card = await cardWith(FIRST);
      const settings = await opened(inReader(card));
      edit(settings);
      await cardWith({ '/variables/apiKey.txt': 'secondkey' }, card);
      const before = await filesOn(card);
      await expectProblem(save(settings), 'card/swapped');
      await expectProblem(save(settings), 'card/swapped');
      expect(await filesOn(card)).to.deep.equal(before);
    });

    it(`writes only what was changed: ${form}`, async () => {
      const card = await cardWith(FIRST);
      const settings = await opened(inReader(card));
      edit(settings);
      const before = await filesOn(card);
      await save(settings);
      const after = await filesOn(card);
      const changed = Object.keys({ ...before, ...after }).filter(
        (path) => before[path] !== after[path],
      );
      expect(changed).to.have.members(names.map((name) => `/variables/${name}`));
      expect(settings.hasUnsavedEdits).to.equal(false);
    });
  }

  it('has an unsaved playlist follow pictures that are renamed, moved over another or deleted', async () => {
    const paths = ['/a.rdc', '/b.rdc', '/c.rdc'];
    const files = Object.fromEntries([...paths, '/x/b.rdc'].map((path) => [path, rdcFile()]));
    const connection = inReader(await cardWith(files));
    const { card } = connection;
    const settings = await opened(connection);
    settings.editSchedule({ playlist: paths.map((path) => ({ screen: { path }, seconds: 9 })) });
    const [a, b, c] = await entriesAt(card, ...paths);
    await renameEntry(card, a, 'new.rdc');
    await moveEntries(card, [b], '/x', answering('replace'));
    await deleteEntries(card, [c]);
    await settings.saveSchedule();
    expect(await textOn(card, '/variables/player.txt')).to.match(
      /on\nplay 9 \/new\.rdc\nplay 9 \/x\/b\.rdc\n$/,
    );
  });

  it('mends a city that the firmware misreads when it is saved unedited', async () => {
    const card = await cardWith({ ...FIRST, '/variables/location.txt': 'Bad Tölz\r\n' });
    await (await opened(inReader(card))).saveWeather();
    expect(await filesOn(card)).to.include({
      '/variables/location.txt': 'Bad%20T%C3%B6lz,DE',
      '/variables/country.txt': 'DE\n',
    });
  });

  it('takes several forms at once, and keeps each one’s part of the player’s file', async () => {
    const card = await cardWith(FIRST);
    const settings = await opened(inReader(card));
    const saves = [SAVES.formats, SAVES.hours, SAVES.weather];
    for (const [edit] of saves) edit(settings);
    await Promise.all(saves.map(([, save]) => save(settings)));
    expect(await textOn(card, '/variables/player.txt')).to.match(
      /clock 12.*hours 00:00 00:01 dark/s,
    );
  });

  it('keeps a Latin-1 name as it is when the password changes, and calls it no fault', async () => {
    const latin1 = Uint8Array.of(0x4d, 0xfc, 0x6c, 0x6c, 0x65, 0x72);
    const { connection, state } = running(
      await cardWith({ ...HOME, '/variables/ssid.txt': latin1 }),
    );
    const settings = await opened(connection);
    expect([wifiText(settings.saved.wifi.name), settings.saved.misread]).to.eql(['Müller', []]);
    const credentials = {
      name: bytesForTyped('Müller', [settings.saved.wifi.name]),
      password: utf8('12345678'),
    };
    settings.wifi.edit({ credentials });
    await settings.saveWifi();
    expect(state.joins[0].name).to.deep.equal(latin1);
    expect(await connection.card.read('/variables/ssid.txt')).to.deep.equal(latin1);
  });

  it('keeps the old network where the new one cannot be joined', async () => {
    const { connection } = running(await cardWith(HOME));
    connection.control.join = async () => ({ joined: false, reason: 'not-found' });
    const settings = await opened(connection);
    typeWifi(settings, 'New', 'new password');
    await expectProblem(settings.saveWifi(), 'settings/not-joined', { network: 'New' });
    expect(await filesOn(connection.card)).to.deep.equal(HOME);
  });

  it('sets a mode that was held back once its picture is replaced', async () => {
    const files = {
      ...FIRST,
      '/big.rdc': rdcFile({ height: 120 }),
      '/variables/imagePath.txt': '/big.rdc',
    };
    const { connection, state } = running(await cardWith(files));
    const settings = await opened(connection);
    settings.look.edit({ mode: 5, brightness: 30 });
    await expectProblem(settings.saveLook(), 'settings/mode-would-crash');
    expect(state).to.include({ mode: 2, brightness: 30 });
    await settings.selectPicture('image', '/images/cat.rdc');
    expect(state.mode).to.equal(5);
  });
});

describe('a Pico with RdLink 1.0.0', () => {
  const oldPico = async (files) =>
    running(await cardWith(files), {
      model: 'rd56m',
      version: '1.0.0',
      can: { verifyJoin: false },
    });

  it('is never asked to join, and loses a saved network only on the owner’s word', async () => {
    const { connection, state } = await oldPico(HOME);
    const settings = await opened(connection);
    typeWifi(settings, 'Home', 'mistyped');
    await expectProblem(settings.saveWifi(), 'settings/join-unverifiable');
    expect(await filesOn(connection.card)).to.deep.equal(HOME);
    expect(await settings.saveWifi({ anyway: true })).to.equal(undefined);
    expect(await textOn(connection.card, '/variables/password.txt')).to.equal('mistyped');
    expect(state.joins).to.deep.equal([]);
  });

  it('takes a first network untried, but no open one, which a newer RdLink does take', async () => {
    const settings = await opened((await oldPico({})).connection);
    typeWifi(settings, 'Guests', '');
    await expectProblem(settings.saveWifi(), 'settings/open-network-unsupported');
    typeWifi(settings, 'Home', 'good password');
    expect(await settings.saveWifi()).to.equal(undefined);

    const updated = await opened(running(await cardWith(), { model: 'rd56m' }).connection);
    typeWifi(updated, 'Guests', '');
    expect(await updated.saveWifi()).to.equal('10.0.0.2');
  });
});

describe('the display’s name', () => {
  const PATH = '/variables/displayName.json';

  it('is read as an editor saved it, and counts as none where it is damaged', async () => {
    const names = {
      '\ufeff{"version":1,"name":" Küche\\n"}\r\n': 'Küche',
      '{"version":1,"na': '',
      null: '',
    };
    for (const [file, name] of Object.entries(names)) {
      const connection = inReader(await cardWith({ [PATH]: file }));
      await loadDisplayName(connection);
      expect(connection.name.value).to.equal(name);
    }
  });

  it('never replaces one that a newer version wrote', async () => {
    const settings = await opened(inReader(await cardWith({ [PATH]: '{"version":2}' })));
    settings.name.edit({ name: 'Hall' });
    await expectProblem(settings.saveName(), 'settings/newer-file');
  });
});
