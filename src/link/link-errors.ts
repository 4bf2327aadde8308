import { CardError } from '../card/card-error.ts';
import { Problem } from '../support/problem.ts';
import { CARD_STATUSES } from './protocol/codes.ts';

export type LinkErrorKind = 'interrupted' | 'silent' | 'gone' | 'unsteady' | 'closed' | 'noisy';

/** A failure of the way to the display. */
export class LinkError extends Problem<`link/${LinkErrorKind}`> {
  constructor(readonly kind: LinkErrorKind) {
    super(`link/${kind}`, {});
  }
}

export function isLinkError(error: unknown, ...kinds: LinkErrorKind[]): boolean {
  return error instanceof LinkError && kinds.includes(error.kind);
}

/** The session ended while a request was waiting for its turn. `Link` sends it in the next. */
export class NotSent extends Error {}

/** The display answered, but with something other than success. */
export class StatusError extends Problem<'link/refused'> {
  constructor(readonly status: number) {
    super('link/refused', { status });
  }
}

/** Turns a status that is about the card into a `CardError`, and leaves other errors alone. */
export function blamePath(error: unknown, path: string): unknown {
  const kind = error instanceof StatusError && CARD_STATUSES.get(error.status);
  return kind ? new CardError(kind, path) : error;
}
