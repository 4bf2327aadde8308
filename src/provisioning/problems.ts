import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'provisioning/too-large': { bytes: number; limitBytes: number };
    'provisioning/mixed-wifi': NoFacts;
    'provisioning/missing-picture': { path: string };
    'provisioning/skipped-picture': { path: string };
    'provisioning/unreadable-player-file': NoFacts;
    'provisioning/look-unknown': NoFacts;
    'provisioning/look-not-set': NoFacts;
  }
}
