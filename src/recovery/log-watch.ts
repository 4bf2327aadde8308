import { sameData } from '../support/same-data.ts';
import type { UsbIds } from '../support/usb-ids.ts';
import type { ConnectionManager, ConnectionState } from '../connection/connection-manager.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import {
  afterReopening,
  NO_EVIDENCE,
  observe,
  ranWell,
  showsFailure,
  TICKS_OF_A_GOOD_START,
  type Evidence,
} from './log/evidence.ts';
import { note, type LogLine } from './log/log-line.ts';
import { Redactor } from './log/redactor.ts';
import { sincePortClosed, withLine, type LogRow } from './log/transcript.ts';
import { judge, keepsFailing, LISTENING, runsWithoutClock, type Verdict } from './log/verdict.ts';

const JUDGE_EVERY_MS = 250;
const BRIEF_OPENING_MS = 1500;
/** A port that stays away for longer was unplugged, and may come back as another display. */
const LONGEST_RESTART_MS = 10_000;

/** What a cable has said, with no secrets in it. */
export interface Capture {
  /** Stays the same for as long as the lines seem to come from one display. */
  id: symbol;
  usb: UsbIds;
  rows: readonly LogRow[];
  evidence: Evidence;
  /** Whether RdLink has answered since the port opened. The display then tells its state better than its log. */
  answered: boolean;
}

/** One stretch of listening, from the port opening until it goes away. */
interface OpenPort {
  openedAt: number;
  startedAt: number;
  firstTickAt?: number;
  heardAnything: boolean;
  hasFailed: boolean;
  timer: ReturnType<typeof setInterval>;
}

/** Listens to the cable in use and works out what is on it. It never writes to the port. */
export class LogWatch {
  private readonly verdicts = new Store(LISTENING);
  private readonly captures = new Store<Capture | undefined>(undefined);
  private redactor = this.newRedactor();
  private opening?: OpenPort;
  private briefOpenings = 0;
  /** When the port went away. Absent once the owner has disconnected. */
  private closedAt?: number;

  /** Means something only while the cable is `listening` or `away`. */
  readonly verdict: ReadableStore<Verdict> = this.verdicts;
  /** Outlasts its cable, so that a report can still be saved. */
  readonly capture: ReadableStore<Capture | undefined> = this.captures;

  constructor(connections: Pick<ConnectionManager, 'state' | 'log'>) {
    connections.state.subscribe((state) => this.follow(state));
    connections.log.subscribe((bytes) => this.hear(bytes));
    this.follow(connections.state.value);
  }

  private newRedactor(): Redactor {
    return new Redactor((line) => this.take(line));
  }

  private follow(state: ConnectionState): void {
    if ('usb' in state) {
      if (!this.opening) this.open(state.usb);
      if (state.phase === 'connected') this.noteAnswer();
      return;
    }
    if (this.opening) this.close(this.opening);
    if (state.phase === 'away') return;
    this.closedAt = undefined;
    this.redactor = this.newRedactor();
    this.verdicts.set(LISTENING);
  }

  private open(usb: UsbIds): void {
    const now = Date.now();
    const timer = setInterval(() => this.judge(), JUDGE_EVERY_MS);
    this.opening = { openedAt: now, startedAt: now, heardAnything: false, hasFailed: false, timer };
    const earlier = this.captures.value;
    const isBack =
      earlier?.usb.vendorId === usb.vendorId &&
      now - (this.closedAt ?? -Infinity) < LONGEST_RESTART_MS;
    // Only a start that went wrong is worth the risk of showing it beside another display's lines.
    if (earlier && isBack && !ranWell(earlier.evidence)) {
      const evidence = afterReopening(earlier.evidence);
      this.captures.set({ ...earlier, usb, evidence, answered: false });
    } else {
      this.briefOpenings = 0;
      this.captures.set({ id: Symbol(), usb, rows: [], evidence: NO_EVIDENCE, answered: false });
    }
    this.judge();
  }

  private noteAnswer(): void {
    this.redactor.hideUnknownLines();
    this.captures.set({ ...this.captures.value!, answered: true });
  }

  private close(opening: OpenPort): void {
    const { answered, evidence } = this.captures.value!;
    const gotGoing = opening.firstTickAt !== undefined || answered;
    const brief = !gotGoing && Date.now() - opening.openedAt < BRIEF_OPENING_MS;
    opening.hasFailed ||= brief || (!answered && afterReopening(evidence).failedStarts.length > 0);
    this.briefOpenings = brief ? this.briefOpenings + 1 : 0;
    this.redactor.interrupt();
    this.take(note('port-closed'));
    this.judge();
    clearInterval(opening.timer);
    this.opening = undefined;
    this.closedAt = Date.now();
  }

  private hear(bytes: Uint8Array): void {
    if (!this.opening) return;
    this.opening.heardAnything = true;
    this.redactor.push(bytes);
    if (this.redactor.pendingKind === 'clock') this.opening.firstTickAt ??= Date.now();
    this.judge();
  }

  private take(line: LogLine): void {
    const { opening } = this;
    const capture = this.captures.value;
    if (!opening || !capture) return;
    const evidence = observe(capture.evidence, line);
    if (line.kind === 'start' || evidence.ticks < capture.evidence.ticks) {
      opening.startedAt = Date.now();
      opening.firstTickAt = undefined;
    }
    if (line.kind === 'clock') {
      opening.firstTickAt ??= Date.now();
      this.briefOpenings = 0;
    }
    opening.hasFailed ||=
      showsFailure(evidence) || evidence.failedStarts.length > capture.evidence.failedStarts.length;
    // A good start straight after a loop is most likely another display's.
    const endsLoop =
      !opening.hasFailed && ranWell(evidence) && keepsFailing({ ...capture, briefOpenings: 0 });
    const rows = endsLoop ? sincePortClosed(capture.rows) : capture.rows;
    this.captures.set({ ...capture, evidence, rows: withLine(rows, line) });
  }

  /** Where the firmware prints no clock, each second of its main loop counts as a tick. */
  private countSilentTicks(): void {
    const { opening } = this;
    const capture = this.captures.value;
    if (!opening || !capture || !runsWithoutClock(capture)) return;
    opening.firstTickAt ??= Date.now();
    const due = Math.min((Date.now() - opening.firstTickAt) / 1000, TICKS_OF_A_GOOD_START);
    if (capture.evidence.ticks >= due) return;
    this.briefOpenings = 0;
    const evidence = observe(capture.evidence, { kind: 'clock', text: '' });
    this.captures.set({ ...capture, evidence });
  }

  private judge(): void {
    this.countSilentTicks();
    const capture = this.captures.value;
    if (!this.opening || !capture) return;
    const { startedAt, firstTickAt, heardAnything, hasFailed } = this.opening;
    const verdict = judge({
      ...capture,
      pendingKind: this.redactor.pendingKind,
      briefOpenings: this.briefOpenings,
      hasFailed,
      heardAnything,
      elapsedMs: Date.now() - startedAt,
      runningMs: firstTickAt === undefined ? undefined : Date.now() - firstTickAt,
    });
    if (!sameData(verdict, this.verdicts.value)) this.verdicts.set(verdict);
  }
}
