import { MASK } from '../mask.ts';

export type LineKind =
  | 'rom-start'
  | 'rom'
  | 'boot-loader'
  | 'crash'
  | 'brownout'
  | 'pico-start'
  | 'start'
  | 'card-failed'
  | 'card-found'
  | 'reading-wifi'
  | 'joining'
  | 'joined'
  | 'join-failed'
  | 'access-point'
  | 'clock'
  | 'setting-missing'
  | 'picture-missing'
  | 'selection-missing'
  | 'nothing-selected'
  | 'no-settings'
  | 'weather-settings'
  | 'led-chip'
  | 'server-started'
  /** Printed by the main loop, as the clock is. */
  | 'loop-report'
  | 'routine'
  | 'noise'
  | 'unknown'
  /** Our own remark. Its text is a `Note`. */
  | 'note';

export type Note = 'hidden' | 'port-closed';

export type StockModel = 'rd56c' | 'rd56m';

export interface LogLine {
  kind: LineKind;
  text: string;
  /** The only display that prints this line, if there is just one. */
  model?: StockModel;
}

/**
 * What the stock firmware and the chips print. The first match wins. A pattern with no `^` may
 * follow the first part of a line that a restart cut short.
 */
const KNOWN_LINES: [LineKind, RegExp, StockModel?][] = [
  ['weather-settings', /apiKey:/],
  ['boot-loader', /waiting for download$|invalid header: 0x\w{8}$|boot:0x\w+ \(DOWNLOAD.*/],
  ['rom-start', /rst:0x\w+ \(\w+\),boot:0x\w+ \(\w+\)$/],
  ['rom', /ESP-ROM:[\w-]+$|^(Build:\w{3} +\d+ \d+|(Saved PC|SPIWP|load|entry)[: ]0x\S+)$/],
  ['rom', /^mode:\w+, clock div:\d+$/],
  ['brownout', /Brownout detector was triggered$/],
  ['crash', /(Guru Meditation Error: |abort\(\) was called |assert failed: |Backtrace: ?0x).*/],
  ['crash', /Stack smashing protect failure!$|^Rebooting\.{3}$/],
  ['pico-start', /start \.{12}$/, 'rd56m'],
  ['start', /start initialization\.{4}$/],
  ['card-failed', /^(Card Mount Failed|No SD card attached)$/],
  ['card-found', /^SD Card (Type: [A-Z]{3,7}|Size: \d+MB)$/, 'rd56c'],
  ['card-found', /^(SD[12]|SDHC\/SDXC|SD Volume Size: \d+MB)$/, 'rd56m'],
  ['reading-wifi', /^(nun folgt \.read_f\(\)|\.read_f\(\) abgeschlossen)$/, 'rd56c'],
  ['joined', /(connecting to WiFi \.+)?WiFi connected$/, 'rd56c'],
  ['joined', /(connecting to WiFi \.+)?WiFi connected: [\d.]{7,15}$/, 'rd56m'],
  ['join-failed', /(connecting to WiFi \.+)?Wifi connection failed\.{3}$/],
  ['joining', /connecting to WiFi \.+$/],
  ['access-point', /^Access Point started\.$/],
  ['clock', /^\d\d?:\d\d?:\d\d? {3}\d\d?\.\d\d?\.\d{4}$/],
  ['no-settings', /^(\[]|\/variables\/: Error opening directory)$/, 'rd56m'],
  ['selection-missing', /^\/variables\/(logo|image)Path\.txt(: )?Failed to open file for reading$/],
  // The firmware takes an empty path for a folder, and tries to make it.
  ['nothing-selected', /^(_mkdir - path: ?|: Failed to create directory)$/],
  ['setting-missing', /^\/variables\/\w+\.txtFailed to open file for reading$/, 'rd56c'],
  ['setting-missing', /^\/variables\/\w+\.txt: Failed to open file for reading$/, 'rd56m'],
  ['picture-missing', /^(\/.+\.rdc(: )?)?Failed to open file for reading$/],
  ['picture-missing', /^Failed to read (xd|yd|noOfFrames) from file$/],
  ['weather-settings', /^(location|country): /],
  ['led-chip', /^brightness( factor)?: [\d.]+$/],
  ['routine', /^_mkdir - path: \/variables\/$/],
  ['server-started', /^server started$/, 'rd56c'],
  // The Pico's words for it, and the RD56c's until December 2024.
  ['routine', /^der Server wurde gestartet$/],
  ['loop-report', /^(icon: \d|generate Weather\.{3}|\/.+\.rdc)$/],
  ['routine', /^(IP-Adresse: [\d.]{7,15}|Zeit: [\d:]{5,8}|ERROR: )$/],
  ['routine', /^(request weather data|connected to Wifi|Wifi connection lost)\.+$/],
  ['routine', /^(deserializeJson\(\) failed: \w+|temp: -?[\d.]+ C|humidity: \w+ %)$/],
  ['routine', /^\[ *\d+\]\[E\]\[\w+\.cpp:\d+\] .*/],
];

const NOT_TEXT = /(?!\t)[\p{Cc}\ufffd]/u;

/** Of a known line, only the part that its pattern describes is kept. */
export function recognise(raw: string): LogLine {
  // The Pico display prints a plus for each frame, with no line break.
  const line = raw.replace(/^\++/, '');
  for (const [kind, pattern, model] of KNOWN_LINES) {
    const text = pattern.exec(line)?.[0];
    if (text === undefined) continue;
    return {
      kind,
      text: kind === 'weather-settings' ? `${text.trim()} ${MASK}` : text,
      model: kind === 'clock' && line !== raw ? 'rd56m' : model,
    };
  }
  if (NOT_TEXT.test(line)) return { kind: 'noise', text: line };
  return { kind: 'unknown', text: line };
}

export function note(text: Note): LogLine {
  return { kind: 'note', text };
}
