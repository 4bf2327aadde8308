// What a test can choose about a display on this computer, and about the world around it.

export const DEFAULTS = {
  binding: 'esp32-usbcdc',
  /** With AddressSanitizer and UndefinedBehaviorSanitizer, or else optimised. */
  sanitised: true,
  /** The version of a released RdLink, to run in place of the present one. */
  release: '',
  /** The folder that is the card. Without one, there is no card. */
  card: '',
  /** The card stops answering, but stays mounted. A file without write permission is read-only. */
  cardPulled: false,
  /** In bytes. With 0 the card reports 128 MiB and never fills up. */
  capacity: 0,
  /** In bytes a second, for data and for the sectors that searches and changes touch. */
  cardSpeed: 0,
  /** These count changes to the card from 1, as `cardSteps` does: power fails before or amid it, */
  cutAtStep: 0,
  /** the card reports a failure, */
  failAtStep: 0,
  /** or a write silently stores a wrong bit. */
  corruptAtStep: 0,
  /** What the firmware leaves of the heap, in bytes. */
  heapSize: 82_000,
  /** How long the sketch takes for a pass of loop(), to start, and to scan or join. */
  loopMs: 110,
  startMs: 0,
  radioMs: 50,
  /** Time passes only in `run` and `skip`, and while it serves requests. Waits take no real time. */
  steppedClock: false,
  /** What `time()` gives at the start, in seconds since 1970. */
  date: 0,
  /**
   * Each is `{ name, password = '', signal = -60, hidden = false }`, with text or bytes. Joining one
   * gives 192.168.1.56.
   */
  networks: [],
  /** What the display reports as its address, in place of that one and its access point's. */
  address: '',
  /** How often authentication fails at each join, before the router looks at the password. */
  spuriousRefusals: 0,
  /** How much longer than `radioMs` a scan takes. */
  slowScanMs: 0,
  /** The reason that an ESP32 gives when its router goes away, */
  dropReason: 200,
  /** and whether it reports a cancelled join as "no such network". */
  cancelsAsNotFound: false,
  /** What a time server gives, in seconds since 1970. With 0, the router has no internet. */
  internetDate: 0,
  /** How many phones are on the display's access point. */
  visitors: 0,
  /** Where it listens on 127.0.0.1 once it is paired. 0 takes a free port: see its globals. */
  port: 0,
  /** Queries at the Pico's `mdnsPort` seem to come from a full mDNS client, not a one-shot one. */
  asksFromMdnsPort: false,
  /** The file that is the chip's flash. Without one, the flash is erased when the display stops. */
  flashFile: '',
  /** Writing to the flash changes nothing. */
  flashWornOut: false,
  /** The sketch calls `begin` with five arguments. */
  player: false,
  /**
   * The Pico's `displayBMP` takes its time and fills the LED lines: as the 'stock' one does, or as
   * one that an owner has 'rewired', 'mirrored' or made 'dimming'. By default it only keeps the frame.
   */
  leds: '',
  /** What a weather request gives. With 'none' it fails. */
  temperature: '',
  humidity: '',
  /** The sketch times its frames without a sign, as after an owner has mended a warning. */
  unsignedTimer: false,
  /** The sketch prints no log. */
  quiet: false,
  /** Another task prints "[task]\n" between writes, in mid-frame too. */
  otherTaskPrints: false,
  /** What the display's own web page sets after the start. */
  webMode: '',
  webBrightness: '',
  /** A restart ends the program, as a port vanishes, instead of starting it afresh. */
  exitOnRestart: false,
  serialNumber: 0x56c0ffee,
};

/** Each is `name=value`. See `networks` in host/model/air.h for theirs. */
export function asArguments(options) {
  const hex = (text) => `x${Buffer.from(text).toString('hex')}`;
  const describe = ({ name, password = '', signal = -60, hidden = false }) =>
    [hex(name), hex(password), signal, Number(hidden)].join(' ');
  return Object.entries(options).map(
    ([name, value]) => `${name}=${name === 'networks' ? value.map(describe).join(' ') : value}`,
  );
}
