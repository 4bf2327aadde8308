import type { NoFacts, ProblemData } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'library/storage-full': NoFacts;
    'library/storage-refused': NoFacts;
    'library/newer-picture': { name: string };
    'library/lost-original': { name: string };

    'library/not-an-export': NoFacts;
    'library/newer-export': NoFacts;
    'library/bad-manifest': { file: string; line: number };
    'library/too-large-to-export': { zipBytes: number; fileBytes: number };

    'library/link': NoFacts;
    'library/bad-data-address': NoFacts;
    'library/unreadable-folder': NoFacts;
    'library/no-pictures-in-folder': NoFacts;
    'library/folder-too-large': { limit: number };

    'library/too-many-slides': { count: number; limit: number };
    'library/slideshow-too-long': { limitSeconds: number };
    'library/slide-failed': { name: string; cause: ProblemData };

    'library/encoding-failed': NoFacts;
  }
}
