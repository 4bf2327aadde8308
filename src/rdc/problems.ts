import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'rdc/too-short': NoFacts;
    'rdc/bad-header': NoFacts;
    'rdc/no-whole-frame': NoFacts;
  }
}
