// Logs as the stock firmware prints them: `println` ends in CR LF, `printf` in LF alone.

export const PASSWORD = 'correct horse battery';
export const WEATHER_KEY = '0123456789abcdef0123456789abcdef';

export const lines = (...texts) => texts.map((text) => `${text}\r\n`).join('');

export function ticks(count, { date = '18.12.2026', each = '' } = {}) {
  return Array.from({ length: count }, (_, second) => `9:5:${second}   ${date}\n${each}`).join('');
}

const ACCESS_POINT = lines('Access Point started.', 'IP-Adresse: 192.168.4.1');
const JOIN_FAILED = lines('connecting to WiFi .............Wifi connection failed...');

/** `wifi` is 'joined', 'failed' or 'none'. */
export function rd56cStart({
  card = true,
  wifi = 'joined',
  name = 'Home',
  password = PASSWORD,
} = {}) {
  const saved = card && wifi !== 'none';
  const missing = (file) =>
    saved ? '' : lines(`/variables/${file}.txtFailed to open file for reading`);
  const joined = saved && wifi === 'joined';
  return [
    lines('start initialization....'),
    card ? 'SD Card Type: SDHC\r\nSD Card Size: 30436MB\n' : lines('Card Mount Failed'),
    lines('nun folgt .read_f()'),
    missing('ssid'),
    lines('.read_f() abgeschlossen'),
    missing('password'),
    saved ? lines(name, password) : lines('', ''),
    joined ? lines('connecting to WiFi ......WiFi connected') : '',
    saved && !joined ? JOIN_FAILED : '',
    joined ? '' : ACCESS_POINT,
    lines('/variables/timeZone.txtFailed to open file for reading', 'server started'),
    'Zeit: 1:0:12\n',
    lines('request weather data.....', joined ? 'connected to Wifi...' : 'Wifi connection lost...'),
  ].join('');
}

/** The RD56c's firmware of 2024, which prints nothing more once it has asked for the weather. */
export function olderRd56cStart(options) {
  const start = rd56cStart(options).replace('server started', 'der Server wurde gestartet');
  return start + lines('icon: 0', 'temp: 0.0 C', 'humidity: null %');
}

export function picoStart({
  listing = '[{"name":"location.txt"}]',
  wifi = 'joined',
  name = 'Home',
  password = PASSWORD,
} = {}) {
  const missing = (file) => `/variables/${file}.txt: Failed to open file for reading`;
  const attempt = {
    joined: lines(name, password, 'connecting to WiFi ...WiFi connected: 192.168.1.23'),
    failed: lines(name, password) + JOIN_FAILED + ACCESS_POINT,
    none: lines(missing('ssid'), missing('password'), '', '') + ACCESS_POINT,
  };
  return [
    lines('start ............', 'SDHC/SDXC'),
    'SD Volume Size: 31902MB\n',
    lines('_mkdir - path: /variables/', listing, 'start initialization....'),
    attempt[wifi],
    lines('der Server wurde gestartet'),
    'Zeit: 1:0:12\n',
  ].join('');
}

export const NO_PICTURE = lines('Failed to open file for reading').repeat(10);
/** Each frame of a mode whose selection is empty. */
export const NOTHING_SELECTED = lines(
  '_mkdir - path: ',
  ': Failed to create directory',
  'Failed to open file for reading',
).repeat(10);
export const UNSET = { date: '1.1.1970' };
export const LED_CHIP = lines('brightness: 50').repeat(3);

const rom = (reason) => lines('ESP-ROM:esp32s3-20210327', 'Build:Mar 27 2021', reason);
export const ROM_START = rom('rst:0xc (RTC_SW_CPU_RST),boot:0x8 (SPI_FAST_FLASH_BOOT)');
export const BOOT_LOADER =
  rom('rst:0x15 (USB_UART_CHIP_RESET),boot:0x0 (DOWNLOAD(USB/UART0))') +
  lines('waiting for download');
export const CRASH = lines(
  "Guru Meditation Error: Core  1 panic'ed (LoadProhibited). Exception was unhandled.",
  'Core  1 register dump:',
  'Backtrace: 0x42002f4e:0x3fcebf30 0x42003a11:0x3fcebf70',
  'Rebooting...',
);

/** The text's bytes, cut at random places, even inside a character. */
export function inPieces(text, random, longest = 24) {
  const bytes = new TextEncoder().encode(text);
  const pieces = [];
  for (let at = 0; at < bytes.length; at += pieces.at(-1).length) {
    pieces.push(bytes.subarray(at, at + 1 + Math.floor(random() * longest)));
  }
  return pieces;
}
