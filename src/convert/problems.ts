import type { NoFacts } from '../support/problem.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'convert/unreadable': NoFacts;
    'convert/empty': NoFacts;
    'convert/not-a-picture': NoFacts;
    'convert/damaged': { format: string };
    'convert/unsupported': { format: string };
    'convert/tiff-variant': { kind: string };
    'convert/lottie': NoFacts;
    'convert/svg-undrawable': NoFacts;
    'convert/newer-frames': NoFacts;
    'convert/frame-not-a-still': { number: number };
    'convert/decoder-not-loaded': { format: string };
    'convert/file-too-large': { bytes: number; limit: number };
    'convert/too-many-pixels': { width: number; height: number; limit: number };
    'convert/too-many-frames': { limit: number };
    'convert/result-too-long': { frames: number; limit: number };
    'convert/text-too-long': { limit: number };
    'convert/worker-failed': NoFacts;
    'convert/worker-stalled': NoFacts;
  }
}
