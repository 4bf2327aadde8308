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

/** A rule that the stock web page writes for a place that it does not fit. */
export interface StockRule {
  /** The zone of the place that the owner chose. */
  meant: string;
  /** Present where the rule is right for this other zone, so only the owner can tell. */
  rightFor?: string;
}

// The page gives every place with summer time the dates of the United States.
const US_DATES = ',M3.2.0/2:00:00,M11.1.0/2:00:00';

const STOCK_RULES = new Map<string, StockRule>([
  [`CEST-1CET${US_DATES}`, { meant: 'Europe/Berlin' }],
  [`BST0GMT${US_DATES}`, { meant: 'Europe/London' }],
  [`AEST-9AEDT${US_DATES}`, { meant: 'Australia/Sydney' }],
  [`ACST-8:30ACDT${US_DATES}`, { meant: 'Australia/Adelaide' }],
  [`LHST-9:30LHDT${US_DATES}`, { meant: 'Australia/Lord_Howe' }],
  [`CHAST-11:45CHADT${US_DATES}`, { meant: 'Pacific/Chatham' }],
  [`TOT-12TOST${US_DATES}`, { meant: 'Pacific/Tongatapu' }],
  [`MART9:30${US_DATES}`, { meant: 'Pacific/Marquesas' }],
  [`HST11HDT${US_DATES}`, { meant: 'Pacific/Honolulu' }],
  [`WGST3WGT${US_DATES}`, { meant: 'America/Nuuk' }],
  [`IRDT-3:30IRST${US_DATES}`, { meant: 'Asia/Tehran' }],
  ['MSK-3', { meant: 'Europe/Athens', rightFor: 'Europe/Moscow' }],
  ['ANAT-12', { meant: 'Pacific/Auckland', rightFor: 'Asia/Anadyr' }],
  ['ACWST-8:45', { meant: 'Australia/Perth', rightFor: 'Australia/Eucla' }],
]);

export function wrongStockRule(rule: string): StockRule | undefined {
  return STOCK_RULES.get(rule);
}
