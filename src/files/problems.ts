import type { NoFacts, ProblemData } from '../support/problem.ts';

/** A file or folder that a job passed over, or wrote under another name, and why. */
export interface Remark {
  path: string;
  /** Where it got another name, the path that it had or was meant to have. */
  from?: string;
  reason: ProblemData;
}

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'files/too-large': { path: string; bytes: number; limitBytes: number };
    'files/too-much': { limitFiles: number; limitBytes: number };
    'files/no-room': { neededBytes: number; freeBytes: number };
    'files/source-unreadable': { path: string };
    /** The display would show it, and cannot. */
    'files/unfit-selection': { cause: ProblemData };
    'files/into-itself': { name: string };
    'files/unlisted': { folder: string };
    'files/left-out': {
      way: 'upload' | 'copy' | 'download';
      done: number;
      leftOut: Remark[];
      renamed: Remark[];
    };
    'files/not-deleted': { path: string };
    'files/changed-since-opened': { name: string };
    'files/damaged-picture': NoFacts;

    'files/nothing-to-back-up': { scope: 'settings' | 'card' };
    'files/holds-secret': NoFacts;
    'files/lines-dropped': NoFacts;
    'files/undo-originals': NoFacts;
    'files/dot-file': NoFacts;

    'files/no-room-for-undo': NoFacts;
    'files/empty-zip': NoFacts;
    'files/newer-backup': NoFacts;
    'files/damaged-manifest': { name: string };
    'files/library-export': NoFacts;
    'files/several-backups': { folders: string[] };
    'files/outside-backup': NoFacts;
    'files/keeps-name': { name: string };
  }
}
