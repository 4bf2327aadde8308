import { language } from '../../messages/language.ts';

/**
 * Joins what one subject does wrong: "is truncated and has an odd height". There are too many
 * combinations for whole sentences, and titles are public, since they name the repair buttons.
 */
export function listFaults(predicates: readonly string[]): string {
  // Those names have no comma before "and".
  const tag = language.value.startsWith('en') ? 'en-GB' : language.value;
  return new Intl.ListFormat(tag).format(predicates);
}
