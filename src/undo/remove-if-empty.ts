import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';

/** A folder that lists as empty can hold files that the browser hides. It then stays. */
export async function removeIfEmpty(card: Card, folder: string): Promise<void> {
  const isFolder = (await card.stat(folder))?.kind === 'folder';
  if (!isFolder || (await card.list(folder)).length > 0) return;
  try {
    await card.remove(folder);
  } catch (error) {
    if (!isCardError(error, 'not-empty')) throw error;
  }
}
