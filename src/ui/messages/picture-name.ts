import { msg, str } from '@lit/localize';

/** A library picture's name, which may be empty. */
export function shownName(name: string): string {
  return name || msg('Untitled');
}

export function nameOfCopy(name: string): string {
  return msg(str`${shownName(name)} copy`, { desc: 'The name of a duplicated picture' });
}
