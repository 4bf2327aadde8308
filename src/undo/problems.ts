import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'undo/newer-record': NoFacts;
    'undo/changed-since': { path: string };
  }
}
