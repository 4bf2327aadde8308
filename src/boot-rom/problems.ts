import type { NoFacts } from '../support/problem.ts';

export type BootRomErrorKind =
  | 'wrong-socket'
  | 'no-answer'
  | 'wrong-chip'
  | 'refused'
  | 'link-lost'
  | 'no-card'
  | 'card-failed'
  | 'exfat'
  | 'ntfs'
  | 'fat12'
  | 'gpt'
  | 'unformatted'
  | 'damaged'
  | 'newer-journal'
  | 'rdlink-busy'
  | 'not-loaded'
  | 'closed'
  | 'still-in-boot-rom';

declare module '../support/problem.ts' {
  interface ProblemFacts extends Record<`boot-rom/${BootRomErrorKind}`, NoFacts> {
    'boot-rom/too-large': { path: string; limit: number };
  }
}
