import { isCardError } from '../card/card-error.ts';

const PATH_ERRORS = ['bad-path', 'not-found', 'not-a-file', 'not-a-folder'] as const;

/** Settles to `undefined` where the card refuses the path, as opposed to failing. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (PATH_ERRORS.some((kind) => isCardError(error, kind))) return undefined;
    throw error;
  }
}
