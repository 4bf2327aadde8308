import type {} from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'setup/no-web-pages': { folder: string };
  }
}
