export {};

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'displays/rd40-size': { expected: number; actual: number };
  }
}
