import { Problem } from '../../support/problem.ts';

type PortErrorKind = 'unsupported' | 'blocked' | 'not-chosen' | 'busy' | 'claimed';

/** Why no port could be opened. */
export class PortError extends Problem<`link/port-${PortErrorKind}`> {
  constructor(
    readonly kind: PortErrorKind,
    options?: ErrorOptions,
  ) {
    super(`link/port-${kind}`, {}, options);
  }
}
