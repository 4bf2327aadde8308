import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'undo/newer-record': NoFacts;
    /** The record that was listed is not the one on the card, as after a swap of cards. */
    'undo/other-card': NoFacts;
    'undo/changed-since': { path: string };
  }
}
