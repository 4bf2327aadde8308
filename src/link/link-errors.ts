import { CardError } from '../card/card-error.ts';
import { Problem } from '../support/problem.ts';
import { CARD_STATUSES, Status } from './protocol/codes.ts';

const WORDING = {
  interrupted: [
    'The display was unplugged or restarted before it had answered.',
    'Once it is back, look whether the change was made, and try again if not.',
  ],
  silent: [
    'The display has stopped answering.',
    'Check its power supply and the USB cable, then try again.',
  ],
  gone: [
    'The display did not come back.',
    'Check its power supply and the USB cable, then try again.',
  ],
  unsteady: [
    'The display keeps restarting or dropping the connection.',
    'Check its power supply, its SD card and the USB cable, then try again.',
  ],
  closed: ['The display is no longer connected.', 'Connect it, then try again.'],
  noisy: [
    'Too much is getting lost on the way to the display.',
    'Use another USB cable or socket, without a hub, then try again.',
  ],
} satisfies Record<string, [message: string, advice: string]>;

export type LinkErrorKind = keyof typeof WORDING;

/** A failure of the way to the display. */
export class LinkError extends Problem {
  constructor(readonly kind: LinkErrorKind) {
    super(...WORDING[kind]);
  }
}

export function isLinkError(error: unknown, ...kinds: LinkErrorKind[]): boolean {
  return error instanceof LinkError && kinds.includes(error.kind);
}

/** The session ended while a request was waiting for its turn. `Link` sends it in the next. */
export class NotSent extends Error {}

/** The display answered, but with something other than success. */
export class StatusError extends Problem {
  constructor(readonly status: number) {
    super(
      status === Status.unknown
        ? 'The display’s firmware does not know this command.'
        : `The display refused the request (status ${status}).`,
      'Try again. If it keeps happening, update RdLink in the display’s firmware.',
    );
  }
}

/** Turns a refusal that is about the card into a `CardError`, and leaves other errors alone. */
export function blamePath(error: unknown, path: string): unknown {
  const kind = error instanceof StatusError && CARD_STATUSES.get(error.status);
  return kind ? new CardError(kind, path) : error;
}
