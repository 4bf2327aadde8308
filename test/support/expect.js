import { expect, use } from 'chai';
import chaiAsPromised from 'chai-as-promised';

use(chaiAsPromised);

export { expect };

/** Compares large byte arrays quickly, and names the first difference. */
export function expectSameBytes(actual, expected) {
  expect(actual.length, 'length').to.equal(expected.length);
  const at = actual.findIndex((byte, index) => byte !== expected[index]);
  expect(at, `byte ${at} is ${actual[at]}, not ${expected[at]}`).to.equal(-1);
}

/** Repeats a check until it stops throwing. */
export async function eventually(check, timeoutMs = 30_000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** Resolves to the `Problem` that `work` rejects with, having checked its code and these facts. */
export async function expectProblem(work, code, facts = {}) {
  const problem = await expect((async () => (typeof work === 'function' ? work() : work))()).to.be
    .rejected;
  expect(problem.code, problem.stack).to.equal(code);
  expect(problem.facts).to.deep.include(facts);
  return problem;
}
