import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'pairing/none': NoFacts;
    'pairing/bad-link': { part: 'address' | 'key' };
    'pairing/bad-address': NoFacts;
    'pairing/insecure-page': NoFacts;
    'pairing/no-storage': NoFacts;
    'pairing/denied': NoFacts;
    'pairing/name-blocked': { address: string };
    'pairing/other-display': { address: string };
    /** A link does not name its display, so a replaced key and another display look alike. */
    'pairing/link-refused': { address: string };
  }
}
