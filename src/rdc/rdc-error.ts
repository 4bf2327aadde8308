import { Problem, type ProblemCode } from '../support/problem.ts';

type RdcCode = Extract<ProblemCode, `rdc/${string}`>;

/** A file that cannot be read as RDC. */
export class RdcError extends Problem<RdcCode> {
  constructor(code: RdcCode) {
    super(code, {});
  }
}
