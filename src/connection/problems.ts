import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'connection/none': NoFacts;
    'connection/closed': NoFacts;
    'connection/other-display': NoFacts;
  }
}
