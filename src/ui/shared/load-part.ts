import { Problem } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';

const LOAD_TIMEOUT_MS = 60_000;

/** Waits for an `import()`, and turns its failure into a `Problem`. */
export async function loadPart<T>(part: Promise<T>): Promise<T> {
  try {
    return await withTimeout(part, LOAD_TIMEOUT_MS);
  } catch (cause) {
    throw new Problem('app/not-loaded', {}, { cause });
  }
}
