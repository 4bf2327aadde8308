import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'player/newer-file': NoFacts;
    'player/too-many-items': { max: number };
    'player/too-many-hours': { max: number };
    'player/too-large': { bytes: number; max: number };
    /** `item` and `hours` are places in their lists, counted from 0. */
    'player/bad-seconds': { item: number; max: number };
    'player/bad-times': { hours: number };
    'player/bad-brightness': { hours: number; max: number };
    'player/bad-mode': { mode: number };
    'player/bad-path': { path: string };
  }
}
