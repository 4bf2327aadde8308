/**
 * Every problem's code, with the facts that go with it. Each area adds its own codes to this
 * interface, in its `problems.ts`. Their wording is in `ui/messages/problems`.
 */
export interface ProblemFacts {
  /** An error that nothing here foresaw. `detail` is its own message, in any language. */
  'app/unexpected': { detail: string };
}

export type ProblemCode = keyof ProblemFacts;

/** For a code that needs no facts. */
export type NoFacts = Record<string, never>;

/** A problem as plain data, which can cross from a worker or be a fact of another problem. */
export type ProblemData<Code extends ProblemCode = ProblemCode> = {
  [Each in Code]: { code: Each; facts: ProblemFacts[Each] };
}[Code];

/** A failure that an owner may see. It holds no prose: the UI words it, in the owner's language. */
export class Problem<Code extends ProblemCode = ProblemCode> extends Error {
  readonly code: Code;
  readonly facts: ProblemFacts[Code];
  /** TRANSITION: goes with the prose form of the constructor. */
  readonly advice!: string;

  constructor(code: Code, facts: ProblemFacts[Code], options?: ErrorOptions);
  /** TRANSITION: prose form. */
  constructor(message: string, advice: string, options?: ErrorOptions);
  constructor(code: string, facts: unknown, options?: ErrorOptions) {
    super(code, options);
    if (typeof facts === 'string') this.advice = facts;
    this.code = code as Code;
    this.facts = facts as ProblemFacts[Code];
  }
}

export function isProblem<Code extends ProblemCode>(
  error: unknown,
  ...codes: Code[]
): error is Problem<Code> {
  return error instanceof Problem && codes.includes(error.code as Code);
}

export function toProblemData(error: unknown): ProblemData {
  if (error instanceof Problem) {
    const { code, facts } = error as Problem;
    return { code, facts } as ProblemData;
  }
  const detail = error instanceof Error ? error.message : String(error);
  return { code: 'app/unexpected', facts: { detail } };
}

export function fromProblemData({ code, facts }: ProblemData): Problem {
  return new Problem(code, facts);
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

/** TRANSITION: use the one in ui/messages/explain.ts. */
export interface Explanation {
  message: string;
  advice: string;
}

/** TRANSITION: use the one in ui/messages/explain.ts. */
export function explain(error: unknown): Explanation {
  if (error instanceof Error && 'advice' in error && typeof error.advice === 'string') {
    return { message: error.message, advice: error.advice };
  }
  return {
    message: `Something unexpected happened: ${error instanceof Error ? error.message : String(error)}`,
    advice: 'Try again. If it keeps happening, please report this message.',
  };
}
