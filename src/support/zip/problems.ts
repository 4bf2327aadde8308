import type { NoFacts } from '../problem.ts';

declare module '../problem.ts' {
  interface ProblemFacts {
    'zip/damaged': NoFacts;
    'zip/damaged-file': { path: string };
    'zip/unsafe-path': { name: string };
    'zip/locked': NoFacts;
    'zip/uncommon-compression': NoFacts;
    'zip/too-many': { limit: number };
    'zip/too-large': { limitBytes: number };
    'zip/file-too-large': { path: string; limitBytes: number };
  }
}
