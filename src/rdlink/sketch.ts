import { Problem } from '../support/problem.ts';
import { outlineOf, type CppOutline, type Include, type Span } from './cpp-outline.ts';
import { FRAME_TIMER, SKETCH_PATH, STOCK_SKETCHES, type StockSketch } from './stock-sketches.ts';

export interface RdLinkCall extends Span {
  method: string;
  names: string[];
}

/** A call that is a whole statement, and so can go without changing what is around it. */
const CALL = /RdLink(?<=[{};]\s*RdLink)\s*\.\s*(begin|poll)\s*\(([\w\s,]*)\)\s*;/g;
const MENTION = /\bRdLink\b|\brdlink\s*::/g;
const WHOLE_NUMBER = String.raw`\b(?:int|long|unsigned|u?int(?:32|64)_t)\b`;

/** A firmware's main.cpp. Where a question has no certain answer, it throws a `Problem`. */
export class Sketch {
  readonly outline: CppOutline;

  constructor(readonly text: string) {
    this.outline = outlineOf(text);
  }

  /** The stock firmware that this one is made from, if any. */
  get stock(): StockSketch | undefined {
    const { code, includes } = this.outline;
    const words = `${code} ${includes.map(({ header }) => header).join(' ')}`;
    return STOCK_SKETCHES.find(({ objects }) => new RegExp(`\\b${objects[1].type}\\b`).test(words));
  }

  get rdLinkIncludes(): Include[] {
    return this.outline.includes.filter(({ header }) => header === 'RdLink.h');
  }

  get mentionsRdLink(): boolean {
    return this.rdLinkIncludes.length > 0 || this.outline.code.search(MENTION) >= 0;
  }

  rdLinkCalls(): RdLinkCall[] {
    const { code } = this.outline;
    const calls = [...code.matchAll(CALL)].map(({ 0: call, 1: method, 2: list, index }) => ({
      start: index,
      end: index + call.length,
      method: method!,
      names: list!.split(',').map((name) => name.trim()),
    }));
    if (calls.length === [...code.matchAll(MENTION)].length) return calls;
    throw new Problem('rdlink/own-use', { path: SKETCH_PATH });
  }

  /** What lies between the braces of a function. */
  bodyOf(name: 'setup' | 'loop'): Span {
    const head = String.raw`\bvoid\s+(?:\w+\s+)*${name}\s*\(\s*(?:void\s*)?\)\s*\{(?= *\})`;
    const [only, other] = this.outline.topLevel.matchAll(new RegExp(head, 'g'));
    if (!only || other) throw new Problem('rdlink/unclear-function', { name });
    const start = only.index + only[0].length;
    return { start, end: this.outline.topLevel.indexOf('}', start) };
  }

  /** The arguments for `RdLink.begin`, by the names that they have here. */
  beginArguments({ objects }: StockSketch): string[] {
    const declared = this.outline.topLevel.slice(0, this.bodyOf('setup').start);
    const names = objects.map(({ type, stockName }) => {
      const declaration = new RegExp(String.raw`\b${type}\s+(\w+)\s*[;={]`, 'g');
      const found = new Set([...declared.matchAll(declaration)].map(([, name]) => name!));
      if (found.has(stockName)) return stockName;
      if (found.size === 1) return [...found][0]!;
      throw new Problem('rdlink/unclear-variable', { name: stockName });
    });
    if (this.hasFrameTimer(declared)) return [...names, FRAME_TIMER];
    throw new Problem('rdlink/unclear-variable', { name: FRAME_TIMER });
  }

  /**
   * The player stops the sketch's drawing by setting this timer, so the sketch must still test it.
   */
  private hasFrameTimer(declared: string): boolean {
    const declaration = String.raw`${WHOLE_NUMBER}[\w\s,=]*\b${FRAME_TIMER}\s*[;=,{]`;
    const comparison = String.raw`-\s*${FRAME_TIMER}\b|\b${FRAME_TIMER}\s*\+`;
    return new RegExp(declaration).test(declared) && new RegExp(comparison).test(this.outline.code);
  }
}
