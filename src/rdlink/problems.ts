import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'rdlink/no-project': { folder: string };
    'rdlink/rd40': { path: string };
    'rdlink/several-projects': { paths: string[] };
    'rdlink/unreadable': { path: string };
    'rdlink/unwritable': { path: string };
    'rdlink/changed-meanwhile': NoFacts;
    'rdlink/newer-installed': { version: string };
    // For these, the owner can add the lines by hand.
    'rdlink/unclear-function': { name: string };
    'rdlink/unclear-variable': { name: string };
    'rdlink/own-use': { path: string };
    'rdlink/other-copy': { path: string };
    'rdlink/moved-folders': { setting: string };
  }
}
