import type { WarningCode, WarningFacts } from '../../../convert/warning.ts';

/** The wording of every warning whose code starts with `Area/`. */
export type WarningWording<Area extends string> = {
  [Code in WarningCode as Code extends `${Area}/${string}` ? Code : never]: (
    facts: WarningFacts[Code],
  ) => string;
};
