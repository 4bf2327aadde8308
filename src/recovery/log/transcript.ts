import type { LogLine } from './log-line.ts';

export const MAX_ROWS = 500;
const MAX_ROW_LENGTH = 300;
/** The weather mode repeats the longest cycle of lines. */
const LONGEST_CYCLE = 6;

/** A line, and how often it came. Ticks of the clock count as one line, showing the latest. */
export interface LogRow extends LogLine {
  times: number;
}

/** The newest rows of a log, with repeats folded. */
export function withLine(rows: readonly LogRow[], line: LogLine): readonly LogRow[] {
  const row = { ...line, text: line.text.slice(0, MAX_ROW_LENGTH), times: 1 };
  const at = findRepeat(rows, row);
  if (at === undefined) return [...rows.slice(1 - MAX_ROWS), row];
  return rows.with(at, { ...row, times: rows[at]!.times + 1 });
}

export function sincePortClosed(rows: readonly LogRow[]): readonly LogRow[] {
  return rows.slice(
    rows.findLastIndex(({ kind, text }) => kind === 'note' && text === 'port-closed') + 1,
  );
}

function findRepeat(rows: readonly LogRow[], line: LogLine): number | undefined {
  const reach = line.kind === 'note' ? 1 : LONGEST_CYCLE;
  for (let at = rows.length - 1; at >= Math.max(0, rows.length - reach); at--) {
    const { kind, text } = rows[at]!;
    if (kind === line.kind && (kind === 'clock' || text === line.text)) return at;
    if (kind === 'note') break;
  }
  return undefined;
}
