import type { LineKind, LogLine, StockModel } from './log-line.ts';

/** A start that ends after fewer ticks of the clock did not get going. */
export const TICKS_OF_A_GOOD_START = 5;
/** The lines that open a start, in the order they come. */
const OPENINGS: LineKind[] = ['rom-start', 'pico-start', 'start'];
const START_UP: LineKind[] = ['card-failed', 'card-found', 'reading-wifi', 'joined', 'join-failed'];

/** What the log has shown since the display last started. */
export interface Evidence {
  model?: StockModel;
  /** The latest line of each kind. */
  seen: Partial<Record<LineKind, string>>;
  ticks: number;
  /** The firmware is about to open an empty path, so its next failure is no missing picture. */
  expectsFailure: boolean;
  /** The earlier starts in a row that did not get going, by the lines they ended with. */
  failedStarts: ('crash' | 'brownout' | 'unexplained')[];
}

export const NO_EVIDENCE: Evidence = {
  seen: {},
  ticks: 0,
  expectsFailure: false,
  failedStarts: [],
};

export function observe(before: Evidence, line: LogLine): Evidence {
  if (line.kind === 'note') return before;
  const now = opensAnotherStart(before, line.kind) ? afterRestart(before) : before;
  const ticks = now.ticks + Number(line.kind === 'clock');
  return {
    model: line.model ?? now.model,
    seen: withLineSeen(now, line),
    ticks,
    expectsFailure:
      line.kind === 'nothing-selected' || (now.expectsFailure && line.kind !== 'clock'),
    failedStarts: ticks < TICKS_OF_A_GOOD_START ? now.failedStarts : [],
  };
}

/**
 * What still counts once the port has closed and opened again. Another display may be on it, so
 * only the tally of failed starts carries over. The next good start clears it.
 */
export function afterReopening(before: Evidence): Evidence {
  // Some boards drop off USB between the ROM's lines and the firmware's, within one start.
  const onlyRom = Object.keys(before.seen).every((kind) => kind === 'rom' || kind === 'rom-start');
  const { failedStarts } = onlyRom ? before : afterRestart(before);
  return { ...NO_EVIDENCE, failedStarts };
}

export function showsFailure({ seen }: Evidence): boolean {
  return 'crash' in seen || 'brownout' in seen;
}

export function ranWell(evidence: Evidence): boolean {
  return evidence.ticks >= TICKS_OF_A_GOOD_START && !showsFailure(evidence);
}

/** Whether the capture began early enough to tell how the card and the Wi-Fi fared. */
export function sawStart({ seen }: Evidence): boolean {
  return [...OPENINGS, ...START_UP].some((kind) => kind in seen);
}

function withLineSeen({ seen, expectsFailure }: Evidence, { kind, text }: LogLine) {
  if (kind === 'picture-missing' && expectsFailure) return seen;
  // At the moment that a selection is cleared, one failure comes ahead of this line.
  if (kind === 'nothing-selected') return { ...seen, 'picture-missing': undefined };
  return { ...seen, [kind]: text };
}

function opensAnotherStart({ seen }: Evidence, kind: LineKind): boolean {
  const place = OPENINGS.indexOf(kind);
  if (place >= 0) {
    return [...OPENINGS.slice(place), 'clock', 'boot-loader'].some((same) => same in seen);
  }
  // The port may come back too late for the opening lines.
  return 'clock' in seen && (START_UP.includes(kind) || kind === 'boot-loader');
}

function afterRestart(before: Evidence): Evidence {
  const { model, seen, ticks, failedStarts } = before;
  const cause = seen.brownout ? 'brownout' : seen.crash ? 'crash' : 'unexplained';
  const failed = cause !== 'unexplained' || (sawStart(before) && ticks < TICKS_OF_A_GOOD_START);
  return { ...NO_EVIDENCE, model, failedStarts: failed ? [...failedStarts.slice(-4), cause] : [] };
}
