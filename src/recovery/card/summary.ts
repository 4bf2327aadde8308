import type { Checkup } from './check-card.ts';
import type { Finding } from './finding.ts';

export interface Summary {
  faults: number;
  questions: number;
  /** Whether there is a sign of files that the check could not see. */
  isIncomplete: boolean;
}

export function summarise({ findings }: Checkup): Summary {
  const count = (wanted: Finding['kind']) => findings.filter(({ kind }) => kind === wanted).length;
  return {
    faults: count('fault'),
    questions: count('question'),
    isIncomplete: findings.some(
      ({ code }) => code === 'out-of-sight' || code === 'picture-out-of-sight',
    ),
  };
}

export function isClean({ faults, questions, isIncomplete }: Summary): boolean {
  return faults + questions === 0 && !isIncomplete;
}
