import { createServer } from 'node:http';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { rdcFile } from '../settings/support.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  field,
  goTo,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import { openAppForFolders, openRealFolder, untilCardIsIdle } from './support/real-folder.js';

const CARD = { '/variables/': '', '/images/': '', '/html/': '' };

const expectValue = (page, name, value) =>
  eventually(async () => expect(await field(page, name).inputValue()).to.equal(value));

async function saveWifi(page, name, password) {
  await field(page, 'Network name').fill(name);
  await field(page, 'Password').fill(password);
  await button(page, 'Save Wi-Fi').click();
}

/** Reads the screen anew from the display, by way of another screen. */
async function revisit(page) {
  await goTo(page, 'Recovery');
  await goTo(page, 'Display');
}

describe('the Display screen with a running display', () => {
  let page;
  before(async () => {
    ({ page } = await openApp({ timezoneId: 'Asia/Tokyo' }));
    await connectDemo(page);
  });
  after(closeApps);

  it('keeps mode, brightness and unsaved edits across a restart, and gives the rule for unplugging', async () => {
    await field(page, 'Mode').selectOption('Digital clock');
    await field(page, 'Brightness').fill('80');
    await seeStatus(page, 'Brightness set to 80');
    await field(page, 'City').fill('Not saved yet');
    await button(page, 'Restart').click();
    await seeStatus(page, /has restarted.*supply off and on/);
    await expectValue(page, 'Mode', '2');
    await expectValue(page, 'Brightness', '80');
    await expectValue(page, 'City', 'Not saved yet');
  });

  it('asks before Disconnect drops that edit', async () => {
    await button(page, 'Disconnect').click();
    await button(page, 'Cancel').click();
    await expectValue(page, 'City', 'Not saved yet');
  });

  it('scans, joins an open network, and links to the display’s own page', async () => {
    await button(page, 'Scan').click();
    const networks = page.getByRole('list', { name: 'Networks in range' });
    await networks.getByRole('button', { name: /signal, open/ }).click();
    const names = await networks.locator('bdi').allTextContents();
    expect(names).to.deep.equal([...new Set(names)]);
    await expectValue(page, 'Password', '');
    await expectAccessible(page);
    await button(page, 'Save Wi-Fi').click();
    await seeStatus(page, /joined .* address 192\.168\.1\.56/);
    const link = page.getByRole('link', { name: 'the display’s own page' });
    expect(await link.getAttribute('href')).to.equal('http://192.168.1.56/');
  });

  it('says why joining failed, saves anyway on request, and forgets', async () => {
    await saveWifi(page, 'Living room', 'the wrong one');
    await seeAlert(page, /password is probably wrong.*old settings were kept/);
    await button(page, 'Save anyway').click();
    await seeStatus(page, 'tries it at its next start');

    await button(page, 'Forget network').click();
    await page.getByText('“Living room” and its password').waitFor();
    await expectAccessible(page);
    await button(page, 'Forget').click();
    await seeStatus(page, 'forgotten');
    await revisit(page);
    await expectValue(page, 'Network name', '');
  });

  it('suggests the computer’s zone, and sets the clock', async () => {
    await button(page, 'Use Asia/Tokyo').click();
    await button(page, 'Save time zone').click();
    await seeStatus(page, 'Time zone saved: Asia/Tokyo');
    await button(page, 'Set clock from this computer').click();
    await seeStatus(page, 'The clock is set');
  });

  it('plays a playlist on the disc, until a mode interrupts it', async () => {
    await page.getByText('10 frames a second').waitFor();
    for (const item of [1, 2]) {
      await button(page, 'Add to playlist').click();
      await field(page, `Seconds for item ${item}`).fill('1');
    }
    await field(page, 'Item 2').selectOption('sunset.rdc');
    await button(page, 'Move item 2 up').click();
    await button(page, 'Save playlist and hours').click();
    await seeStatus(page, 'Playlist and hours saved');

    await page.getByText('1 of 2 in the playlist: sunset.rdc').waitFor();
    await button(page, 'Play preview').click();
    await page.getByText('2 of 2 in the playlist: Digital clock').waitFor();
    await page.getByRole('img', { name: /Digital clock/ }).waitFor();
    await button(page, 'Pause preview').click();

    await field(page, 'Mode').selectOption('Analog clock');
    await page.getByText('The playlist will take the screen back').waitFor();
    await page.getByRole('img', { name: /Analog clock/ }).waitFor();
    await button(page, 'Resume playlist').click();
    await page.getByText('The playlist is playing').waitFor();
  });

  it('shows any time of day, with its hours', async () => {
    await button(page, 'Add hours').click();
    await field(page, 'Until').fill('06:30');
    await field(page, 'Shows').selectOption('Weather');
    await field(page, 'Time of day').fill(String(6 * 60 + 29));
    await page.getByRole('img', { name: /Weather/ }).waitFor();
    await eventually(async () => expect(await isDiscLit(page)).to.equal(true));
    await field(page, 'Light').selectOption('Dark');
    await page.getByText('dark during these hours').waitFor();
    await eventually(async () => expect(await isDiscLit(page)).to.equal(false));
    await field(page, 'Time of day').fill(String(6 * 60 + 30));
    await page.getByText('of 2 in the playlist').waitFor();
    await expectAccessible(page);
    for (const name of ['Mode', 'Brightness', 'Time zone', 'Network name', 'Password']) {
      expect(await page.getByLabel(name).count(), name).to.equal(1);
    }
  });
});

describe('the Display screen with a card in a reader', () => {
  let page;
  let folder;
  const printed = [];
  before(async () => {
    ({ page } = await openAppForFolders());
    page.on('console', (message) => printed.push(message.text()));
  });
  afterEach(async () => {
    await button(page, 'Disconnect').click();
    await button(page, 'Open SD card').waitFor();
  });
  after(closeApps);

  const open = async (files) => (folder = await openRealFolder(page, { ...CARD, ...files }));
  const variable = (name) => folder.files()[`/variables/${name}.txt`]?.toString();

  /** Returns the files of the card that came out. */
  async function swap(files) {
    await untilCardIsIdle(page);
    return folder.swap(files).files();
  }

  async function expectNoTraceOf(secret) {
    const stored = await page.context().storageState({ indexedDB: true });
    const session = await page.evaluate(() => JSON.stringify(sessionStorage));
    expect(JSON.stringify([stored, session, printed, page.url()])).not.to.include(secret);
  }

  it('writes Wi-Fi byte for byte and a zone as a rule, and refuses what cannot be', async () => {
    await open();
    await saveWifi(page, 'Home', 'short');
    await seeAlert(page, 'too short');
    expect(variable('ssid')).to.equal(undefined);

    await saveWifi(page, 'Café on the corner ', 'sesame seeds');
    await seeStatus(page, 'Wi-Fi saved');
    await seeStatus(page, 'starts or ends with a space');
    await seeStatus(page, 'stock firmware can crash');
    expect([variable('ssid'), variable('password')]).to.eql([
      'Café on the corner ',
      'sesame seeds',
    ]);
    await expectNoTraceOf('sesame');

    await field(page, 'Time zone').fill('Mars/Olympus');
    await button(page, 'Save time zone').click();
    await seeAlert(page, 'is not a time zone');
    await field(page, 'Time zone').fill('America/Nuuk');
    await button(page, 'Save time zone').click();
    await seeStatus(page, 'Time zone saved');
    expect(variable('timeZone')).to.equal('<-02>2<-01>,M3.4.4/71,M10.5.0/0');
  });

  it('reads Notepad’s files as they were meant, and points to the repair and to RdLink', async () => {
    await open({
      '/variables/ssid.txt': Buffer.from('\ufeffCafé\r\n', 'utf16le'),
      '/variables/password.txt.txt': 'sesame seeds\n',
      '/variables/timeZone.txt': 'BST0GMT,M3.2.0/2:00:00,M11.1.0/2:00:00',
    });
    await expectValue(page, 'Network name', 'Café');
    await expectValue(page, 'Password', 'sesame seeds');
    await expectValue(page, 'Time zone', 'Europe/London');
    await page.getByText('Mode and brightness need RdLink').waitFor();
    await button(page, 'Get RdLink').waitFor();
    await page.getByRole('link', { name: 'Repair them in Recovery' }).click();
    await button(page, 'Check card').waitFor();
    await goTo(page, 'Display');
  });

  it('keeps a Latin-1 name, and tells a Pico’s owner that an open network cannot work', async () => {
    const name = Buffer.from('Müller', 'latin1');
    await open({
      '/rdc/gear.rdc': rdcFile(),
      '/variables/ssid.txt': name,
      '/variables/password.txt': 'old password',
    });
    await expectValue(page, 'Network name', 'Müller');
    await saveWifi(page, 'Müller', '');
    await seeAlert(page, 'An open network cannot work');
    expect(variable('password')).to.equal('old password');
    await saveWifi(page, 'Müller', 'new password');
    await seeStatus(page, 'Wi-Fi saved');
    expect(folder.files()['/variables/ssid.txt']).to.deep.equal(name);
  });

  it('refuses an oversized picture, selects a repaired copy, and black for "None"', async () => {
    await open({ '/images/big.rdc': rdcFile({ width: 128, height: 64 }) });
    const selected = () => decodeRdc(folder.files()[variable('imagePath')]);
    await field(page, 'Preview only').selectOption('Image');
    await field(page, 'Picture').selectOption('big.rdc');
    await seeAlert(page, 'crashes the display');
    expect(variable('imagePath')).to.equal(undefined);
    await button(page, 'Use a repaired copy').click();
    await seeStatus(page, 'The image is now big 2.rdc');
    expect(selected()).to.include({ width: 110, height: 110 });
    await field(page, 'Picture').selectOption('None');
    await seeStatus(page, 'The image is cleared.');
    expect(selected().frames).to.deep.equal([new Uint8Array(110 * 110 * 3)]);
  });

  it('checks the weather, and carries no edit to a second card', async () => {
    const service = await mockWeatherService(page);
    await open({ '/variables/apiKey.txt': 'goodkey' });
    const check = async (city, key) => {
      await field(page, 'City').fill(city);
      await field(page, 'API key').fill(key);
      await button(page, 'Check online').click();
    };
    await check('São Paulo, BR', 'badkey');
    await seeAlert(page, 'did not accept the key');
    await check('Atlantis', 'goodkey');
    await seeAlert(page, 'does not know the city “Atlantis”');
    await check('São Paulo, BR', 'goodkey');
    await seeStatus(page, '24 °C in São Paulo, BR');
    service.close().closeAllConnections();
    await button(page, 'Check online').click();
    await seeAlert(page, 'offline');

    await swap({ ...CARD, '/variables/apiKey.txt': 'secondkey' });
    await button(page, 'Save weather').click();
    await seeAlert(page, /card was swapped.*Not saved: .*Weather/s);
    expect(variable('location')).to.equal(undefined);
    await expectValue(page, 'API key', 'secondkey');
    await button(page, 'Dismiss').click();
    await field(page, 'City').fill('São Paulo, BR');
    await button(page, 'Save weather').click();
    await seeStatus(page, 'Weather saved');
    expect([variable('location'), variable('apiKey')]).to.eql([
      'S%C3%A3o%20Paulo%2C%20BR',
      'secondkey',
    ]);
  });

  it('leaves the next card’s playlist alone, however often Save is pressed', async () => {
    const playing = (name) => ({
      '/variables/player.txt': `rd-player 1\nplay 5 /images/${name}.rdc\n`,
      [`/images/${name}.rdc`]: rdcFile(),
    });
    await open(playing('cat'));
    await field(page, 'Seconds for item 1').fill('9');
    await swap({ ...CARD, ...playing('dog') });
    await button(page, 'Save playlist and hours').click();
    await seeAlert(page, /Not saved: .*Playlist and hours/s);
    await expectValue(page, 'Seconds for item 1', '5');
    await button(page, 'Save playlist and hours').click();
    await seeStatus(page, 'Playlist and hours saved');
    expect(variable('player')).to.match(/playlist on\nplay 5 \/images\/dog\.rdc\n$/);
    await button(page, 'Dismiss').click();
  });

  it('edits hours across midnight by keyboard, names a missing picture, and leaves a newer file', async () => {
    await open({ '/variables/player.txt': 'rd-player 1\nhours 08:00 09:00 50 /images/gone.rdc\n' });
    await page.getByText('This picture is not on the card').waitFor();
    await button(page, 'Add hours').press('Enter');
    await page.keyboard.type('1130P');
    await field(page, 'Until').last().pressSequentially('0615A');
    await page.keyboard.press('Enter');
    await seeStatus(page, 'Playlist and hours saved');
    expect(variable('player')).to.include('50 /images/gone.rdc\nhours 23:30 06:15 20');

    await untilCardIsIdle(page);
    folder.add({ '/variables/player.txt': 'rd-player 2\n' });
    await revisit(page);
    await page.getByRole('group', { name: 'Hours 1' }).waitFor({ state: 'hidden' });
    await button(page, 'Save formats').click();
    await seeAlert(page, 'newer');
    expect(variable('player')).to.equal('rd-player 2\n');
  });

  it('edits the player’s file, names the display, and sets up the next card like it', async () => {
    const settings = {
      '/variables/ssid.txt': 'Home',
      '/variables/password.txt': 'mistyped secret',
      '/variables/imagePath.txt': '/images/cat.rdc',
    };
    const [cat, otherCat] = [rdcFile({ level: 1 }), rdcFile({ level: 2 })];
    await open({
      ...settings,
      '/images/cat.rdc': cat,
      '/variables/player.txt': 'rd-player 1\r\nplay 5 /images/cat.rdc\r\n',
    });
    await field(page, 'Temperature').selectOption('°F');
    await button(page, 'Save formats').click();
    await seeStatus(page, /Formats saved.*only with RdLink’s player/);
    expect(variable('player')).to.match(/temperature fahrenheit.*play 5 \/images\/cat\.rdc/s);
    await field(page, 'Display name').fill('Kitchen');
    await button(page, 'Save name').click();
    await seeStatus(page, 'Name saved');
    await page.getByRole('banner').getByText('Kitchen').waitFor();

    await button(page, 'Set up another like this').click();
    await page.getByRole('heading', { name: 'Setting up displays like “Kitchen”' }).waitFor();
    await field(page, 'Password').fill('template secret');
    await button(page, 'Save Wi-Fi').click();
    await seeStatus(page, 'Wi-Fi saved');
    const first = folder.files();
    await button(page, 'Set up this display').click();
    await seeAlert(page, 'has these settings already');

    const camera = { '/DCIM/100/1.jpg': 'photo' };
    expect(await swap(camera)).to.deep.equal(first);
    await button(page, 'Set up this display').click();
    await page.getByText('This is not a display’s card').waitFor();
    await button(page, 'Open as it is').click();
    await page.getByText('These settings will replace').waitFor();
    await expectValue(page, 'Network name', '');
    expect(Object.keys(await swap(CARD))).to.deep.equal(Object.keys(camera));
    await button(page, 'Set up this display').click();
    await seeStatus(page, 'The set-up is saved.');
    expect(variable('password')).to.equal('template secret');
    await expectValue(page, 'Display name', '');

    await button(page, 'Disconnect').click();
    await open({ '/images/cat.rdc': otherCat });
    await expectAccessible(page);
    await button(page, 'Set up this display').click();
    await button(page, 'Keep both').click();
    await seeStatus(page, 'The set-up is saved.');
    await expectValue(page, 'Network name', 'Home');
    expect([variable('password'), variable('imagePath')]).to.eql([
      'template secret',
      '/images/cat 2.rdc',
    ]);
    expect(variable('player')).to.include('play 5 /images/cat 2.rdc');
    expectSameBytes(folder.files()['/images/cat.rdc'], otherCat);
    expectSameBytes(folder.files()['/images/cat 2.rdc'], cat);
    await expectNoTraceOf('template secret');
    await button(page, 'Finish').click();
  });
});

async function isDiscLit(page) {
  return page.locator('rd-display-stage canvas.display').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.some((value, at) => at % 4 !== 3 && value > 40);
  });
}

/** Answers the page's requests to OpenWeatherMap from a server on this computer. */
async function mockWeatherService(page) {
  const server = createServer((request, response) => {
    const query = new URL(request.url, 'http://mock').searchParams;
    const reply = (status, body) =>
      response.writeHead(status, { 'Access-Control-Allow-Origin': '*' }).end(JSON.stringify(body));
    if (query.get('APPID') !== 'goodkey') reply(401, { cod: 401 });
    else if (query.get('q') !== 'São Paulo, BR,') reply(404, { cod: '404' });
    else reply(200, { name: 'São Paulo', sys: { country: 'BR' }, main: { temp: 23.6 } });
  });
  await new Promise((resolve) => server.unref().listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await page.context().route('https://api.openweathermap.org/**', async (route) => {
    const url = `http://127.0.0.1:${port}/${new URL(route.request().url()).search}`;
    const response = await route.fetch({ url }).catch(() => undefined);
    await (response ? route.fulfill({ response }) : route.abort('internetdisconnected'));
  });
  return server;
}
