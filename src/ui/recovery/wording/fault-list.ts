import { formatList } from '../../messages/format.ts';

/**
 * Joins what one subject does wrong: "is truncated and has an odd height". There are too many
 * combinations for whole sentences, and titles are public, since they name the repair buttons.
 */
export function listFaults(predicates: readonly string[]): string {
  return formatList(predicates);
}
