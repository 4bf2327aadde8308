import type { Warning } from '../convert/warning.ts';
import type { JobOptions } from '../support/job.ts';
import { isCancellation } from '../support/problem.ts';
import { inParallel, type Work } from './parallel.ts';

export interface Failure {
  name: string;
  error: unknown;
}

export interface NamedWarning {
  name: string;
  warning: Warning;
}

/** Works through items, several at once. One that fails is noted, and the rest still get their turn. */
export class Batch {
  readonly failures: Failure[] = [];
  /** For the work to add to. */
  readonly warnings: NamedWarning[] = [];

  /** Yields a result for each item in turn, or `undefined` for one that failed. */
  async *results<Item extends { name: string }, Result>(
    items: readonly Item[],
    work: Work<Item, Result>,
    job: JobOptions,
  ): AsyncGenerator<Result | undefined, void> {
    const attempt: Work<Item, { result: Result } | Failure> = (item, job) =>
      work(item, job).then(
        (result) => ({ result }),
        (error: unknown) => ({ name: item.name, error }),
      );
    for await (const outcome of inParallel(items, attempt, job)) {
      if ('error' in outcome) {
        if (isCancellation(outcome.error)) throw outcome.error;
        this.failures.push(outcome);
      }
      yield 'result' in outcome ? outcome.result : undefined;
    }
  }
}
