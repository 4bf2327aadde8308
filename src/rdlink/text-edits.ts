import type { Span } from './cpp-outline.ts';

/** Puts `text` in place of a span. */
export interface TextEdit extends Span {
  text: string;
}

/** An edit as people read it: the lines that lead up to it, and those that go and come. */
export interface Hunk {
  context: string[];
  removed: string[];
  added: string[];
}

export const LINE_BREAK = /\r\n|\r|\n/;

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
}

/** The whole lines that a span lies on. `end` is before the line break, and `next` after it. */
export function lineAround(text: string, from: number, to = from): Span & { next: number } {
  const before = text.slice(0, from);
  const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const lineBreak = LINE_BREAK.exec(text.slice(to));
  const end = lineBreak ? to + lineBreak.index : text.length;
  return { start, end, next: end + (lineBreak?.[0].length ?? 0) };
}

export function hunkOf(text: string, edit: TextEdit): Hunk {
  const line = lineAround(text, edit.start, edit.end);
  const isWholeLines = line.start === edit.start && lineAround(text, edit.end).start === edit.end;
  const head = text.slice(line.start, edit.start);
  const tail = isWholeLines ? '' : text.slice(edit.end, line.end);
  const earlier = linesOf(text.slice(0, line.start));
  // A brace on a line of its own does not say where the edit is.
  const lastWithWord = earlier.findLastIndex((each) => /\w/.test(each));
  return {
    context: head.trim() ? [] : earlier.slice(Math.max(0, lastWithWord)),
    removed: linesOf(head + text.slice(edit.start, edit.end) + tail),
    added: linesOf(head + edit.text + tail),
  };
}

function linesOf(text: string): string[] {
  return text.split(LINE_BREAK).filter((line) => line.trim());
}
