import type { NoFacts } from '../support/problem.ts';

type Setting = 'mode' | 'brightness';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'link/interrupted': NoFacts;
    'link/silent': NoFacts;
    'link/gone': NoFacts;
    'link/unsteady': NoFacts;
    'link/closed': NoFacts;
    'link/noisy': NoFacts;
    'link/port-unsupported': NoFacts;
    'link/port-blocked': NoFacts;
    'link/port-not-chosen': NoFacts;
    'link/port-busy': NoFacts;
    'link/port-claimed': NoFacts;
    'link/network-unsupported': NoFacts;
    'link/network-unreachable': NoFacts;
    /** `hostName` is what the display that answered calls itself. */
    'link/network-wrong-key': { hostName: string };
    'link/network-busy': NoFacts;
    'link/network-cable': NoFacts;
    'link/needs-cable': NoFacts;
    'link/key-not-stored': NoFacts;
    'link/malformed': NoFacts;
    'link/refused': { status: number };
    'link/file-changed': { path: string };
    'link/scan-failed': NoFacts;
    'link/impossible-credentials': { nameBytes: number; passwordBytes: number };
    'link/out-of-range': { setting: Setting; value: number; max: number };
    'link/not-saved': { setting: Setting; full: boolean };
  }
}
