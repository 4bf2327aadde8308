import { Problem } from '../support/problem.ts';
import type { BootRomErrorKind } from './problems.ts';

/** Why work through the boot ROM stopped. */
export class BootRomError extends Problem<`boot-rom/${BootRomErrorKind}`> {
  /** @param detail What exactly was found, for the maintainers' report. Never a file's contents. */
  constructor(
    readonly kind: BootRomErrorKind,
    readonly detail = '',
  ) {
    super(`boot-rom/${kind}`, {});
  }
}

/** A fault in transit, which another attempt may not meet. */
export class Glitch extends BootRomError {}

const ATTEMPTS = 6;

export async function despiteGlitches<T>(attempt: (isRetry: boolean) => Promise<T>): Promise<T> {
  for (let attempts = 1; ; attempts++) {
    try {
      return await attempt(attempts > 1);
    } catch (error) {
      if (!(error instanceof Glitch)) throw error;
      // No longer a glitch, so that the layer above does not multiply the attempts.
      if (attempts === ATTEMPTS) throw new BootRomError(error.kind, `${error.detail}, repeatedly`);
    }
  }
}

export function hex(value: number): string {
  return `0x${value.toString(16).toUpperCase()}`;
}
