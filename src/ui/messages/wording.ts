import type { WarningFacts } from '../../convert/warning.ts';
import type { FindingFacts } from '../../recovery/card/finding-facts.ts';
import type { Coded, ProblemFacts } from '../../support/problem.ts';

/** What happened, and what to do next. */
export interface Explanation {
  message: string;
  advice: string;
  /** Shows where a part that the advice names is. */
  diagram?: unknown;
}

export interface FindingWords {
  title: string;
  explanation: string;
}

/** For each of the `Codes`, what makes words of its facts. `inner` words a code among those facts. */
type WordingTable<Facts, Words, Codes = string> = {
  [Code in keyof Facts as Code extends Codes ? Code : never]: (
    facts: Facts[Code],
    inner: (coded: Coded<Facts>) => Words,
  ) => Words;
};

/** Of every problem whose code starts with `Area/`. */
export type Wording<Area extends string> = WordingTable<
  ProblemFacts,
  Explanation,
  `${Area}/${string}`
>;
export type WarningWording<Area extends string> = WordingTable<
  WarningFacts,
  string,
  `${Area}/${string}`
>;
export type FindingWording = WordingTable<FindingFacts, FindingWords>;

/** Words any code of a whole table. Call the result while rendering, so that it follows the language. */
export function wordBy<Facts, Words>(
  table: WordingTable<Facts, Words>,
): (coded: Coded<Facts>) => Words {
  const word = ({ code, facts }: Coded<Facts>): Words =>
    (table as unknown as Record<keyof Facts, (facts: unknown, inner: unknown) => Words>)[code](
      facts,
      word,
    );
  return word;
}
