import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'app/not-loaded': NoFacts;
    'app/folder-refused': NoFacts;
    'app/update-stalled': NoFacts;
    'app/other-tab': NoFacts;
  }
}
