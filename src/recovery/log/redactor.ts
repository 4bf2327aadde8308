import { MASK } from '../mask.ts';
import { note, recognise, type LineKind, type LogLine } from './log-line.ts';

const MAX_LINE_LENGTH = 2000;
const MAX_WAITING_LINES = 100;
/** This many lines of the clock prove the main loop. Two could be a name and a password. */
const TICKS_OF_PROOF = 3;

const HIDDEN = note('hidden');
const WEATHER_KEY = /(?<=appid=)[^&\s]+|[\da-f]{32,}/gi;

const JOIN: LineKind[] = ['joining', 'joined', 'join-failed'];
const RESTART: LineKind[] = ['rom', 'rom-start', 'boot-loader', 'crash', 'brownout'];
/** What the firmware prints in its main loop, far from any secret. */
const MAIN_LOOP: LineKind[] = [
  'clock',
  'setting-missing',
  'selection-missing',
  'nothing-selected',
  'picture-missing',
  'loop-report',
  'routine',
  'unknown',
];

/**
 * Turns the bytes of a log into lines that are safe to show.
 *
 * The password stands on a bare line, so nothing marks it but its place. Rather than look for it,
 * this hides every line that it cannot prove harmless:
 *
 * - An unknown line is shown only in the main loop, where the firmware prints no bare secret. It
 *   waits for the next tick of the clock, which proves that the loop went on.
 * - Anywhere else, even a known line waits for the next. If that is the attempt to join, or a
 *   restart, or never comes, it may have been a password that looks like a log line.
 */
export class Redactor {
  private decoder = new TextDecoder();
  private unfinished = '';
  private ticks = 0;
  private waiting: LogLine[] = [];
  private showsUnknown = true;

  constructor(private readonly show: (line: LogLine) => void) {}

  /** The kind of the newest line that is held back. It may be a password that looks like one. */
  get pendingKind(): LineKind | undefined {
    return this.waiting.at(-1)?.kind;
  }

  private get inMainLoop(): boolean {
    return this.ticks >= TICKS_OF_PROOF;
  }

  push(bytes: Uint8Array): void {
    const lines = (this.unfinished + this.decoder.decode(bytes, { stream: true })).split(/[\r\n]/);
    this.unfinished = lines.pop()!.slice(-MAX_LINE_LENGTH);
    for (const raw of lines.filter((line) => /[^\s+]/.test(line))) {
      const line = recognise(raw.slice(-MAX_LINE_LENGTH));
      // An overlong line has lost its start, which may have marked what follows as a secret.
      if (raw.length >= MAX_LINE_LENGTH) this.hideWaiting();
      if (this.inMainLoop && MAIN_LOOP.includes(line.kind)) this.takeInMainLoop(line);
      else this.takeWithCare(line);
    }
  }

  /** Call where bytes were missed. What comes next may start anywhere, even inside a password. */
  interrupt(): void {
    this.decoder = new TextDecoder();
    this.unfinished = '';
    this.hideWaiting();
  }

  /** Call once files cross the same wire: the rest of a damaged frame could be any file's text. */
  hideUnknownLines(): void {
    this.showsUnknown = false;
  }

  private takeInMainLoop(line: LogLine): void {
    this.waiting.push(line);
    if (line.kind === 'clock' || this.waiting[0]!.kind !== 'unknown') {
      for (const cleared of this.waiting.splice(0)) this.clear(cleared);
    } else if (this.waiting.length > MAX_WAITING_LINES) {
      this.clear(this.waiting.shift()!);
    }
  }

  private takeWithCare(line: LogLine): void {
    const startsRestart =
      RESTART.includes(line.kind) && !RESTART.includes(this.pendingKind ?? 'unknown');
    if (JOIN.includes(line.kind) || startsRestart) this.hideWaiting();
    for (const earlier of this.waiting.splice(0)) {
      this.clear(['unknown', 'noise'].includes(earlier.kind) ? HIDDEN : earlier);
    }
    this.ticks = MAIN_LOOP.includes(line.kind) ? this.ticks + Number(line.kind === 'clock') : 0;
    if (this.inMainLoop) this.clear(line);
    else this.waiting.push(line);
  }

  private hideWaiting(): void {
    this.ticks = 0;
    if (this.waiting.splice(0).length > 0) this.show(HIDDEN);
  }

  private clear(line: LogLine): void {
    if (line.kind === 'unknown' && !this.showsUnknown) this.show(HIDDEN);
    else this.show({ ...line, text: line.text.replace(WEATHER_KEY, MASK) });
  }
}
