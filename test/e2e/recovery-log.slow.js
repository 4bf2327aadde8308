import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { BROKEN_CARDS, cardWith, IMAGE, SECRET } from '../recovery/cards.js';
import * as logs from '../recovery/stock-logs.js';
import { eventually, expect } from '../support/expect.js';
import { seededRandom } from '../support/random.js';
import { expectAccessible } from './support/accessibility.js';
import { button, closeApps, downloaded, NARROW, openApp, seeStatus } from './support/app.js';
import { offerFolder, readFolder } from './support/folder.js';
import {
  ESP32_TINY_USB,
  ESP32_USB_JTAG,
  needsSerialRig,
  PICO,
  SerialRig,
} from './support/serial-rig.js';

const { lines, ticks, rd56cStart, picoStart, UNSET, PASSWORD, WEATHER_KEY } = logs;
const STOCK_RD56C = 'An RD56c with stock firmware';

describe('Recovery, from the cable', () => {
  const random = seededRandom(7);
  let rig;
  let page;
  let device;

  /** Like the stock firmware, it never reads its port. */
  async function plug(usb) {
    device = new Duplex({ read() {}, write: (_bytes, _encoding, done) => done() });
    await rig.plug(device, usb);
  }

  async function connect(usb = ESP32_TINY_USB) {
    await plug(usb);
    await eventually(async () => {
      expect(await page.evaluate(async () => (await navigator.serial.getPorts()).length)).to.equal(
        1,
      );
    });
    await button(page, 'Connect over USB').click();
    await seeStatus(page, /^\s*Listening\s*$/);
  }

  async function reset() {
    await rig.unplug();
    await seeStatus(page, 'unplugged or restarting');
    await plug(ESP32_TINY_USB);
    await seeStatus(page, /^\s*Listening\s*$/);
  }

  async function play(log) {
    for (const piece of logs.inPieces(log, random)) {
      device.push(piece);
      await nextTurn();
    }
  }

  const seeHeading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
  const logText = () => page.getByRole('log').innerText();
  const seeInLog = (text) => eventually(async () => expect(await logText()).to.include(text));
  const seeSymptoms = (titles) =>
    eventually(async () => {
      const headings = page.getByRole('list', { name: 'What the log shows' }).getByRole('heading');
      expect(await headings.allInnerTexts()).to.deep.equal(titles);
    });

  before(async function () {
    needsSerialRig(this);
    rig = await SerialRig.create();
    ({ page } = await openApp({ launch: rig.launch, route: '#/recovery' }));
  });

  afterEach(async () => {
    if (await button(page, 'Disconnect').isVisible()) await button(page, 'Disconnect').click();
    await button(page, 'Connect over USB').waitFor();
    await rig.unplug();
  });

  after(async () => {
    await closeApps();
    await rig?.close();
  });

  it('leads to the diagnosis of a stock RD56c in trouble, through a reset, and on to its card', async () => {
    await page.evaluate(() => (location.hash = '#/display'));
    await connect();
    await play(ticks(4, { ...UNSET, each: logs.NO_PICTURE }));
    await seeHeading(STOCK_RD56C);
    expect(page.url()).to.include('#/recovery');
    await seeStatus(page, /Press the reset button.*switch the power supply off and on/s);
    await seeHeading('Is the disc scrambled, or far too bright?');
    expect(await page.getByRole('alert').count()).to.equal(0);

    await reset();
    await play(rd56cStart({ wifi: 'failed' }) + ticks(6, UNSET));
    await seeSymptoms([
      'Joining the Wi-Fi network failed',
      'The display has opened its own access point',
      'The clock was never set',
    ]);
    await expectAccessible(page);

    await offerFolder(page, cardWith(BROKEN_CARDS['a final newline'].files));
    await button(page, 'Open the card in a reader').click();
    await seeHeading('The Wi-Fi password has a stray newline');
    await seeHeading('Joining the Wi-Fi network failed');

    // The next card may be any display's.
    await button(page, 'Disconnect').click();
    await button(page, 'Open SD card').click();
    await button(page, 'Check card').waitFor();
    await seeHeading('Let the display tell you');
    expect(await page.getByRole('list', { name: /Findings|What the log shows/ }).count()).to.equal(
      0,
    );
  });

  it('diagnoses each start anew', async () => {
    const [open, clock] = [
      'The display has opened its own access point',
      'The clock was never set',
    ];
    await connect(ESP32_USB_JTAG);
    await play(rd56cStart({ card: false }) + ticks(6, { ...UNSET, each: logs.NO_PICTURE }));
    await seeSymptoms(['The SD card is missing or unreadable', open, clock]);
    await play(logs.ROM_START + rd56cStart({ wifi: 'none' }) + ticks(6, UNSET));
    await seeSymptoms(['No Wi-Fi network is saved', open, clock]);
    await play(logs.ROM_START + rd56cStart() + ticks(6, UNSET));
    await seeSymptoms([clock]);
    await play(logs.ROM_START + rd56cStart() + ticks(6, { each: logs.NO_PICTURE }));
    await seeSymptoms(['A picture is missing from the card']);
    await play(logs.ROM_START + rd56cStart() + ticks(6));
    await seeStatus(page, 'shows nothing wrong');
  });

  it('knows a stock Pico display, and why its access point cannot be found', async () => {
    await connect(PICO);
    await play(picoStart({ wifi: 'none' }) + ticks(6, { ...UNSET, each: '++++++++++' }));
    await seeHeading('A Pico display with stock firmware');
    await button(page, 'Get RdLink').waitFor();
    expect(await page.getByText('boot ROM').count()).to.equal(0);
    await seeSymptoms([
      'No Wi-Fi network is saved',
      'The display’s access point is not called “RD56m”',
      'The clock was never set',
    ]);
    await offerFolder(page, cardWith({}));
    await button(page, 'Set Wi-Fi on the card').first().click();
    await page.waitForURL(/#\/display/);
    await page.evaluate(() => (location.hash = '#/recovery'));
  });

  it('knows the wrong socket', async () => {
    await connect(PICO);
    await play(logs.LED_CHIP);
    await seeHeading('The cable is in the RD56c’s wrong socket');
    await page.getByRole('img', { name: 'The socket marked ESP is the left one' }).waitFor();
    await button(page, 'Choose another port').waitFor();
  });

  it('knows silence, a boot loader and a restart loop', async () => {
    await connect(ESP32_USB_JTAG);
    await seeHeading('The cable is silent');
    await play(logs.BOOT_LOADER);
    await seeHeading('The chip is waiting in its boot loader');
    await button(page, 'Reach the card through the boot ROM').waitFor();
    await expectAccessible(page);
    await play((logs.ROM_START + rd56cStart() + ticks(1) + logs.CRASH).repeat(3));
    await seeHeading('An RD56c is in a restart loop');
  });

  it('keeps secrets out of the page and the report, and log lines as text', async () => {
    const start = rd56cStart();
    const cut = start.indexOf('horse');
    const hostile = `<img src=x onerror="document.title='owned'"> ${'W'.repeat(200)}`;
    await connect();
    await play(start.slice(start.indexOf('rect horse')) + ticks(6) + start.slice(0, cut));
    await seeInLog('abgeschlossen');
    await reset();
    await play(start.slice(cut) + ticks(4) + lines(`apiKey: ${WEATHER_KEY}`, 'location: Bonn'));
    await play(ticks(4) + lines(hostile) + ticks(1));
    await seeInLog(hostile);
    expect(await page.getByRole('log').locator('img').count()).to.equal(0);

    const { bytes } = await downloaded(page, () => button(page, 'Download report').click());
    const report = new TextDecoder().decode(bytes);
    expect(report).to.include('303a:80d3').and.include('SD Card Type: SDHC');
    const everything = report + (await page.locator('body').ariaSnapshot());
    for (const part of [...PASSWORD.split(' '), WEATHER_KEY.slice(0, 8)]) {
      expect(everything).not.to.include(part);
    }
    await page.setViewportSize(NARROW);
    await expectAccessible(page);
  });

  it('folds repeats, pauses, and stays bounded', async () => {
    await connect();
    await play(ticks(5, { each: logs.NO_PICTURE }));
    await eventually(async () => expect(await logText()).to.match(/for reading\s*×50/));

    await button(page, 'Pause').click();
    const numbered = Array.from({ length: 900 }, (_, index) => `line ${index}`);
    device.push(lines(...numbered) + ticks(6, UNSET));
    await seeHeading('The clock was never set');
    expect(await logText()).not.to.include('line');
    await button(page, 'Resume').click();
    await seeInLog('line 899');
    expect(await page.getByRole('log').getByRole('paragraph').count()).to.equal(500);
  });

  it('goes in German from the log to a repaired card, and back by undo', async () => {
    const language = page.getByRole('combobox', { name: /^(Language|Sprache)$/ });
    await connect();
    await play(rd56cStart({ wifi: 'failed' }) + ticks(6, UNSET));
    await seeHeading('Joining the Wi-Fi network failed');
    await language.selectOption('Deutsch');
    await seeHeading('Die Verbindung mit dem WLAN ist fehlgeschlagen');
    await seeInLog('Ausgeblendet, da es ein Netzwerkname');

    await offerFolder(page, cardWith({ [SECRET]: `${PASSWORD}\r\n`, [IMAGE]: '' }));
    await button(page, 'Karte im Kartenleser öffnen').click();
    await seeStatus(page, '2 Probleme gefunden.');
    await button(page, 'Alles reparieren').click();
    await seeStatus(page, '2 Probleme repariert.');
    await seeStatus(page, 'Keine Probleme gefunden.');
    expect(String((await readFolder(page))[SECRET])).to.equal(PASSWORD);

    await page.getByText('2 Reparaturen, die du rückgängig machen kannst').click();
    await button(page, 'Rückgängig machen: Es ist kein Bild gewählt').click();
    await seeStatus(page, '1 Problem gefunden.');

    // What was written to the card in German reads in English too.
    await language.selectOption('English');
    await button(page, 'Undo: The Wi-Fi password has a stray newline').waitFor();
    await seeStatus(page, 'Undone.');
  });
});
