import type { ProblemCode, ProblemData, ProblemFacts } from '../../support/problem.ts';

/** What happened, and what to do next. */
export interface Explanation {
  message: string;
  advice: string;
  /** Shows where a part that the advice names is. */
  diagram?: unknown;
}

/** The wording of every code that starts with `Area/`. `explain` words a problem within another. */
export type Wording<Area extends string> = {
  [Code in ProblemCode as Code extends `${Area}/${string}` ? Code : never]: (
    facts: ProblemFacts[Code],
    explain: (inner: ProblemData) => Explanation,
  ) => Explanation;
};
