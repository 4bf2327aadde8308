import type { FindingCode, FindingFacts } from '../../../recovery/card/finding-facts.ts';

export interface FindingWords {
  title: string;
  explanation: string;
}

/** The words for some of the findings. */
export type FindingWording = {
  [Code in FindingCode]: (facts: FindingFacts[Code]) => FindingWords;
};

/** Joins those whole sentences that apply. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}
