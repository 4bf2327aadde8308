import { Problem } from '../support/problem.ts';
import type { CardErrorKind } from './problems.ts';

export type { CardErrorKind };

/** The card's refusal, or failure, to do something with one path. */
export class CardError extends Problem<`card/${CardErrorKind}`> {
  constructor(
    readonly kind: CardErrorKind,
    readonly path: string,
    options?: ErrorOptions,
  ) {
    super(`card/${kind}`, { path }, options);
  }
}

export function isCardError(error: unknown, ...kinds: CardErrorKind[]): boolean {
  return error instanceof CardError && kinds.includes(error.kind);
}

/** Whether the card refused just this file, so that a batch can go on with the next. */
export function concernsOneFile(error: unknown): boolean {
  return isCardError(error, 'marked-read-only', 'unreachable', 'lookalike', 'bad-path');
}
