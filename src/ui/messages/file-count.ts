import { msg, str } from '@lit/localize';
import type { FileCount } from '../../transfers/problems.ts';
import { formatNumber, plural } from './format.ts';

export function describeFileCount({ done, total }: FileCount): string {
  const all = formatNumber(total);
  return plural(done, (count) => ({
    one: msg(str`${count} of ${all} files arrived.`, { id: 'one-file-arrived' }),
    other: msg(str`${count} of ${all} files arrived.`),
  }));
}
