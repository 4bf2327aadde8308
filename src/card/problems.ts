import type { NoFacts } from '../support/problem.ts';

export type CardErrorKind =
  | 'no-card'
  | 'not-found'
  | 'exists'
  | 'not-empty'
  | 'not-a-file'
  | 'not-a-folder'
  | 'bad-path'
  | 'full'
  /** The whole card. */
  | 'read-only'
  /** This one entry. */
  | 'marked-read-only'
  | 'io'
  /** The path is free, but creating it would overwrite an entry with a similar name. */
  | 'lookalike'
  /** The entry is listed, but this way to the card cannot open it by its name. */
  | 'unreachable'
  /** The folder holds files that are out of sight, so it cannot be moved whole. */
  | 'hidden-files';

type CardErrorFacts = Record<`card/${CardErrorKind}`, { path: string }>;

declare module '../support/problem.ts' {
  interface ProblemFacts extends CardErrorFacts {
    'card/gone': NoFacts;
    /** Or changed by another program, which looks the same. */
    'card/swapped': NoFacts;
    'card/half-moved': { from: string; to: string };
    'card/nothing-to-pack': NoFacts;

    'card/name-empty': NoFacts;
    'card/name-control': NoFacts;
    'card/name-character': { character: string };
    'card/name-ends': NoFacts;
    'card/name-reserved': { word: string };
    'card/name-invisible': NoFacts;
    'card/name-tilde': NoFacts;
    'card/name-blocked': NoFacts;
    'card/name-web-character': { character: string };
    'card/name-too-long': { maxBytes: number };
    'card/name-leading-dot': NoFacts;
    'card/name-no-extension': NoFacts;
    'card/name-folder-dot': NoFacts;
    'card/name-taken': { name: string; other: string };
    'card/name-lookalike': { other: string };
  }
}
