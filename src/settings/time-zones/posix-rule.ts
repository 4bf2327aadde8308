/** The ESP32 firmware copies the rule, unchecked, into 50 bytes. */
export const MAX_RULE_BYTES = 49;

/** What the firmware uses where the card names no rule. */
export const DEFAULT_ZONE = 'Europe/Berlin';

const NAME = '(?:[A-Za-z]{3,10}|<[A-Za-z0-9+-]{3,10}>)';
const TIME = '\\d{1,3}(?::\\d{1,2}){0,2}';
// The devices read a transition's hour as unsigned, so it has no minus sign.
const CHANGEOVER = `,(?:M(?:[1-9]|1[0-2])\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/${TIME})?`;
const RULE = new RegExp(
  `^${NAME}[+-]?${TIME}(?:${NAME}(?:[+-]?${TIME})?(?:(?:${CHANGEOVER}){2})?)?$`,
);

/** Whether the displays' C library reads this POSIX TZ rule as it is meant, length aside. */
export function isReadableRule(rule: string): boolean {
  // The stock page writes a bare "GMT" for Iceland. Failing to parse it gives UTC, which is right.
  return RULE.test(rule) || rule === 'GMT' || rule === 'UTC';
}

/** Equal for rules that differ only in their names, or in how they spell a time. */
export function ruleEssence(rule: string): string {
  return rule
    .replace(/<[^>]*>|[A-Za-z]{3,}/g, '_')
    .replace(/(:00)+(?![:\d])/g, '')
    .replace(/([/_+-])0+(?=\d)/g, '$1')
    .replace(/\/2(?=,|$)|\+/g, '')
    .replace(/^_$/, '_0');
}
