import type { ProblemData } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'files/too-large': { path: string; bytes: number; limitBytes: number };
    'files/no-room': { neededBytes: number; freeBytes: number };
    'files/source-unreadable': { path: string };
    'files/unfit-selection': { cause: ProblemData };
  }
}
