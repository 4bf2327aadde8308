import type { PathEntry } from '../../card/operations.ts';
import { isWithin } from '../../card/path.ts';
import { Problem } from '../../support/problem.ts';

export function refuseIntoItself(entries: readonly PathEntry[], folder: string): void {
  const outer = entries.find(({ path }) => isWithin(folder, path));
  if (outer) throw new Problem('files/into-itself', { name: outer.name });
}
