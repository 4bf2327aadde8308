import type { CardIdentity } from './sd/identity.ts';
import type { Layout } from './fat/layout.ts';
import type { UnfinishedChange } from './fat/unfinished-change.ts';

/** One line of the self-test. */
export type Check =
  | { code: 'chip' }
  | ({ code: 'card' } & CardIdentity)
  /** `start` is 0 on a card without a partition table. */
  | { code: 'partition'; start: number }
  | { code: 'boot-sector'; type: Layout['type']; clusterBytes: number }
  | { code: 'two-reads' }
  | { code: 'interrupted-change'; remedy: UnfinishedChange['remedy'] }
  | { code: 'folders'; found: string[] }
  | { code: 'folders-missing'; missing: string[] }
  | { code: 'not-restarted' };

/** Worth the owner's attention, but no reason to stop. */
export function isWarning({ code }: Check): boolean {
  return ['interrupted-change', 'folders-missing', 'not-restarted'].includes(code);
}
