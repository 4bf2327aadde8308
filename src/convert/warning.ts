import type { Coded, NoFacts } from '../support/problem.ts';

/**
 * What an owner should know about a source or a result that is usable all the same. A decoder may
 * add codes to this interface. Their wording is in `ui/messages/warnings`.
 */
export interface WarningFacts {
  'convert/cut-short': { frames: number };
  'convert/missing-pixels': NoFacts;
  'convert/repaired': NoFacts;
  'convert/first-frame-only': NoFacts;
  'convert/svg-html-left-out': NoFacts;
  'convert/svg-linked-pictures': NoFacts;
  'convert/svg-animated': NoFacts;
  'convert/lost-in-background': NoFacts;
  'convert/black': { cause: 'blank' | 'dark-source' | 'framing' | 'tones' };
  'convert/still': { cause: 'display' | 'trimmed' | 'too-fast' | 'unseen' };
}

type WarningCode = keyof WarningFacts;

export type Warning = Coded<WarningFacts>;

export function warning<Code extends WarningCode>(code: Code, facts: WarningFacts[Code]): Warning {
  return { code, facts } as Warning;
}

export function hasWarning(
  { warnings }: { warnings: Iterable<Warning> },
  code: WarningCode,
): boolean {
  return [...warnings].some((each) => each.code === code);
}
