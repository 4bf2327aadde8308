import { Problem, type NoFacts } from '../../../support/problem.ts';
import { LIMITS } from '../../limits.ts';

declare module '../../../support/problem.ts' {
  interface ProblemFacts {
    /** The names are those of the trade, such as `ProRes` and `AVI`, in any language. */
    'video/unsupported-codec': { codec: string };
    'video/unsupported-container': { container: string; codec: string | undefined };
    'video/no-picture': NoFacts;
    'video/damaged': NoFacts;
    'video/too-long': { seconds: number; limitSeconds: number };
    'video/stalled': NoFacts;
  }
}

declare module '../../warning.ts' {
  interface WarningFacts {
    'video/cut-short': { seconds: number };
    'video/damaged-frames': NoFacts;
  }
}

export function damagedVideo(cause?: unknown): Problem {
  return new Problem('video/damaged', {}, { cause });
}

export function checkDuration(seconds: number): void {
  // A clip that was cut at ten minutes often runs a frame or two over.
  if (Math.round(seconds) <= LIMITS.videoSeconds) return;
  throw new Problem('video/too-long', { seconds, limitSeconds: LIMITS.videoSeconds });
}
