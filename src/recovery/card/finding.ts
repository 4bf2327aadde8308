import type { JobOptions } from '../../support/job.ts';
import type { Change } from '../../undo/change.ts';
export type { Change };

/** More answers to one question would not help its owner. */
export const MAX_CHOICES = 4;

export interface Repair {
  /** Its button's words. */
  label: string;
  /** Never holds a secret. */
  after: string;
  plan(job: JobOptions): Change[] | Promise<Change[]>;
}

export interface Finding {
  /** Stays the same from check to check, for as long as what it is about stays the same. */
  id: string;
  /**
   * - `fault`: it is wrong, and "Repair all" makes its first repair.
   * - `question`: only the owner can choose among its repairs.
   * - `note`: worth knowing, but the card is not to blame.
   */
  kind: 'fault' | 'question' | 'note';
  title: string;
  explanation: string;
  /** What is there now. Never holds a secret. */
  before?: string;
  repairs: Repair[];
  /** Present where it may be meant: the words of the answer that changes nothing. */
  keepLabel?: string;
  /** Whether typing the value anew on the Display screen would cure it. */
  retype?: boolean;
}

export function automaticRepair({ kind, repairs }: Finding): Repair | undefined {
  return kind === 'fault' ? repairs[0] : undefined;
}

export function repairBy(changes: Change[], after: string, label = 'Repair'): Repair {
  return { label, after, plan: () => changes };
}
