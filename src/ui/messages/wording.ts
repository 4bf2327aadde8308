import type { ProblemCode, ProblemData, ProblemFacts } from '../../support/problem.ts';

/** What happened, and what to do next. */
export interface Explanation {
  message: string;
  advice: string;
}

/** The wording of every code that starts with `Area/`. `explain` words a problem within another. */
export type Wording<Area extends string> = {
  [Code in ProblemCode as Code extends `${Area}/${string}` ? Code : never]: (
    facts: ProblemFacts[Code],
    explain: (inner: ProblemData) => Explanation,
  ) => Explanation;
};
