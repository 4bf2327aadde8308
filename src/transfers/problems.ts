import type { ProblemData } from '../support/problem.ts';

/** How far a job of several files has come. */
export interface FileCount {
  done: number;
  total: number;
}

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'transfer/stopped': { files: FileCount; cause: ProblemData };
  }
}
