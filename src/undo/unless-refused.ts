import { isCardError } from '../card/card-error.ts';

/** Settles to `undefined` where the card refuses the path, as opposed to failing. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isCardError(error, 'bad-path', 'not-found', 'not-a-file', 'not-a-folder')) return undefined;
    throw error;
  }
}
