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

/**
 * One of the codes in a table of facts, with its own facts. Problems, warnings, findings and undo
 * records all take this shape, so that they can be stored or cross from a worker, and be worded late.
 */
export type Coded<Facts, Code extends keyof Facts = keyof Facts> = {
  [Each in Code]: { code: Each; facts: Facts[Each] };
}[Code];

/** A problem as plain data, which can be a fact of another problem. */
export type ProblemData<Code extends ProblemCode = ProblemCode> = Coded<ProblemFacts, Code>;

/** A failure that an owner may see. It holds no prose: the UI words it, in the owner's language. */
export class Problem<Code extends ProblemCode = ProblemCode> extends Error {
  constructor(
    readonly code: Code,
    readonly facts: ProblemFacts[Code],
    options?: ErrorOptions,
  ) {
    super(code, options);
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
