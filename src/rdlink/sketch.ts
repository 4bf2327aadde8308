import { Problem } from '../support/problem.ts';
import { outlineOf, type CppOutline, type Include, type Span } from './cpp-outline.ts';
import {
  ARGUMENTS_WITHOUT_PLAYER,
  FRAME_TIMER,
  SKETCH_PATH,
  STOCK_SKETCHES,
  type StockSketch,
} from './stock-sketches.ts';

export interface RdLinkCall extends Span {
  method: string;
  names: string[];
}

/** A call that is a whole statement, and so can go without changing what is around it. */
const CALL = /RdLink(?<=[{};]\s*RdLink)\s*\.\s*(begin|poll)\s*\(([\w\s,]*)\)\s*;/g;
const MENTION = /\bRdLink\b|\brdlink\s*::/g;
const WHOLE_NUMBER = String.raw`\b(?:int|long|unsigned|u?int(?:32|64)_t)\b`;
const TIMER_DECLARATION = new RegExp(String.raw`${WHOLE_NUMBER}[\w\s,=]*\b${FRAME_TIMER}\s*[;=,{]`);
const TIMER_TEST = new RegExp(String.raw`-\s*${FRAME_TIMER}\b|\b${FRAME_TIMER}\s*\+`);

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

  /** The RD40's classes have the same names as the RD56c's. Its bitmap has one bit for a pixel. */
  get isForRd40(): boolean {
    return /\.\s*setComplete\b|\[\s*14\s*\]\s*=\s*\w+\s*\.\s*bitmap\b/.test(this.outline.code);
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
  beginArguments({ objects }: StockSketch, withPlayer: boolean): string[] {
    const names = objects
      .slice(0, withPlayer ? undefined : ARGUMENTS_WITHOUT_PLAYER)
      .map(({ type, stockName }) => {
        const declaration = new RegExp(String.raw`\b${type}\s+(\w+)\s*[;={]`, 'g');
        const found = new Set([...this.globals.matchAll(declaration)].map(([, name]) => name!));
        if (found.has(stockName)) return stockName;
        if (found.size === 1) return [...found][0]!;
        throw new Problem('rdlink/unclear-variable', { name: stockName });
      });
    return withPlayer ? [...names, FRAME_TIMER] : names;
  }

  /**
   * The player stops the sketch's drawing by setting this timer, so the sketch must test it. Until
   * December 2024, the RD56c's drew at every pass.
   */
  get hasFrameTimer(): boolean {
    return TIMER_DECLARATION.test(this.globals) && TIMER_TEST.test(this.outline.code);
  }

  /** Whether anything but RdLink looks at a variable. */
  reads(name: string): boolean {
    const use = new RegExp(String.raw`(?<!${WHOLE_NUMBER}\s+)\b${name}\b(?!\s*=[^=])`);
    return use.test(this.outline.code.replace(CALL, ''));
  }

  /** What the frame timer lets run: the block after its test, or else the rest of that block. */
  timedCode(): string {
    const { code } = this.outline;
    const rest = code.slice(code.search(TIMER_TEST));
    const start = rest.search(/[{;]/) + 1;
    let depth = 1;
    const end = [...rest.slice(start).matchAll(/[{}]/g)].find(
      ([brace]) => (depth += brace === '{' ? 1 : -1) === 0,
    );
    return rest.slice(start, end && start + end.index);
  }

  private get globals(): string {
    return this.outline.topLevel.slice(0, this.bodyOf('setup').start);
  }
}
