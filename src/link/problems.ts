import type { NoFacts } from '../support/problem.ts';

type Setting = 'mode' | 'brightness';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'link/scan-failed': NoFacts;
    'link/impossible-credentials': { nameBytes: number; passwordBytes: number };
    'link/out-of-range': { setting: Setting; value: number; max: number };
    'link/not-saved': { setting: Setting; full: boolean };
  }
}
