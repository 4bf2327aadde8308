import type { TextFault } from '../../support/text/saved-text.ts';
import type { JobOptions } from '../../support/job.ts';
import type { Change } from '../../undo/change.ts';
import type { FindingData } from './finding-facts.ts';

declare module '../../undo/undo-record.ts' {
  interface UndoFacts {
    repair: { finding: FindingData; before: Description[]; after: Description };
  }
}

/** More answers to one question would not help its owner. */
export const MAX_CHOICES = 4;

/** What is on the card before a repair, or will be after it. It never holds a secret. */
export type Description =
  /** A setting, with the name of its `file` where that matters, and what an editor added. */
  | { is: 'value'; shown: string; file?: string; marks?: TextFault[] }
  | { is: 'paths' | 'absent'; paths: string[] }
  | { is: 'file'; path: string; size: number }
  | PictureDescription
  | { is: 'our-pictures'; paths: string[] }
  | { is: 'none' | 'no-folder' | 'set-aside' | 'black-picture' | 'unlisted' };

export interface PictureDescription {
  is: 'picture';
  width: number;
  height: number;
  frames: number;
  /** What the header claims, where that differs. */
  counted?: number;
  hasStrayBytes?: boolean;
  levels?: 'high' | 'sound';
}

/** What a repair's button says. */
export type RepairLabel =
  | { do: 'repair' | 'rename' | 'remove' | 'remove-space' | 'set-aside' | 'use-it' }
  | { do: 'read-as-western' | 'select-black' | 'go-back' }
  | { do: 'use' | 'use-value' | 'keep-file'; what: string }
  | { do: 'keep-line'; line: number };

export interface Repair {
  label: RepairLabel;
  after: Description;
  plan(job: JobOptions): Change[] | Promise<Change[]>;
}

export interface FindingDetails {
  /** Stays the same from check to check, for as long as what it is about stays the same. */
  id: string;
  /**
   * - `fault`: it is wrong, and "Repair all" makes its first repair.
   * - `question`: only the owner can choose among its repairs.
   * - `note`: worth knowing, but nothing is known to be wrong.
   * - `suggestion`: nothing is wrong yet, and its repair would keep it so.
   */
  kind: 'fault' | 'question' | 'note' | 'suggestion';
  before?: Description[];
  repairs: Repair[];
  /** Whether "Keep it as it is" is one of the answers, since it may be on purpose. */
  canKeep?: boolean;
  /** Whether setting it anew on the Display screen would cure it. */
  canRetype?: boolean;
}

export type Finding = FindingData & FindingDetails;

export function automaticRepair({ kind, repairs }: Finding): Repair | undefined {
  return kind === 'fault' ? repairs[0] : undefined;
}

export function repairBy(
  changes: Change[],
  after: Description,
  label: RepairLabel = { do: 'repair' },
): Repair {
  return { label, after, plan: () => changes };
}

/** Takes a file off the card, but keeps it with the originals for undo. */
export function setAside(path: string, label?: RepairLabel): Repair {
  return repairBy([{ do: 'set-aside', path }], { is: 'set-aside' }, label);
}
