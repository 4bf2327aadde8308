import { Problem } from '../support/problem.ts';
import type { Span } from './cpp-outline.ts';
import type { Sketch } from './sketch.ts';
import {
  ARGUMENTS_WITHOUT_PLAYER,
  INCLUDE_LINE,
  POLL_LINE,
  SKETCH_PATH,
  beginLine,
  type StockSketch,
} from './stock-sketches.ts';
import { LINE_BREAK, lineAround, type TextEdit } from './text-edits.ts';

const USUAL_INDENT = '  ';

/** Adds those of the three lines that are missing, and gives `begin` the arguments that it needs. */
export function editsToAdd(sketch: Sketch, stock: StockSketch, withPlayer: boolean): TextEdit[] {
  const [setup, loop] = [sketch.bodyOf('setup'), sketch.bodyOf('loop')];
  const names = sketch.beginArguments(stock, withPlayer);
  const calls = sketch.rdLinkCalls();
  const edits: TextEdit[] = [];

  const firstBody = Math.min(setup.start, loop.start);
  if (!sketch.rdLinkIncludes.some(({ start }) => start < firstBody)) {
    edits.push(addInclude(sketch, firstBody));
  }

  const [begin, second] = calls.filter(({ method }) => method === 'begin');
  if (!begin) edits.push(addFirstStatement(sketch, setup, beginLine(names)));
  else if (
    second ||
    !isWithin(begin, setup) ||
    begin.names.slice(0, ARGUMENTS_WITHOUT_PLAYER).some((name, at) => name !== names[at])
  ) {
    throw new Problem('rdlink/own-use', { path: SKETCH_PATH });
  } else if (!startsPlayer(sketch) && begin.names.length !== names.length) {
    edits.push({ start: begin.start, end: begin.end, text: beginLine(names) });
  }

  if (!calls.some((call) => call.method === 'poll' && isWithin(call, loop))) {
    edits.push(addFirstStatement(sketch, loop, POLL_LINE));
  }
  return edits;
}

/** Whether `begin` is given a timer already, and one that the sketch heeds. */
export function startsPlayer(sketch: Sketch): boolean {
  const timer = sketch.rdLinkCalls().find(({ method }) => method === 'begin')?.names[4];
  return timer !== undefined && sketch.reads(timer);
}

/** Undoes exactly what `editsToAdd` does. */
export function editsToRemove(sketch: Sketch): TextEdit[] {
  const { text } = sketch;
  return [...sketch.rdLinkIncludes, ...sketch.rdLinkCalls()].map(({ start, end }) => {
    const line = lineAround(text, start, end);
    const isAlone = (text.slice(line.start, start) + text.slice(end, line.end)).trim() === '';
    if (isAlone) return { start: line.start, end: line.next, text: '' };
    return { start: text[start - 1] === ' ' ? start - 1 : start, end, text: '' };
  });
}

function addInclude({ text, outline }: Sketch, before: number): TextEdit {
  const last = outline.includes.findLast(({ isTopLevel, start }) => isTopLevel && start < before);
  if (last) return addLineAfter(outline.code, last.end, INCLUDE_LINE);
  return { start: 0, end: 0, text: INCLUDE_LINE + (LINE_BREAK.exec(text)?.[0] ?? '\n') };
}

function addFirstStatement({ text, outline }: Sketch, body: Span, statement: string): TextEdit {
  const { code } = outline;
  const first = body.start + code.slice(body.start).search(/\S/);
  if (first < lineAround(code, body.start).end) {
    return { start: body.start, end: body.start, text: ` ${statement}` };
  }
  const [indent] = /^[ \t]+/.exec(text.slice(lineAround(text, first).start, first)) ?? [];
  return addLineAfter(code, body.start, (indent ?? USUAL_INDENT) + statement);
}

/** The new line ends as the one before it does. */
function addLineAfter(code: string, position: number, line: string): TextEdit {
  const { end, next } = lineAround(code, position);
  return { start: next, end: next, text: line + code.slice(end, next) };
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}
