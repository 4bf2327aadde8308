import { ruleEssence } from './posix-rule.ts';
import table from './zone-table.json' with { type: 'json' };

export interface Zone {
  /** Its IANA name. */
  name: string;
  rule: string;
  /** Present where one rule cannot follow the real clocks: the ISO dates between which it is off. */
  approximated?: { from: string; until: string };
}

const APPROXIMATED: Record<string, Zone['approximated']> = table.approximated;

/** Where many zones share a rule, these are the ones that most people would recognise. */
const WELL_KNOWN = [
  ...['Berlin', 'London', 'Athens', 'Moscow'].map((city) => `Europe/${city}`),
  ...['New_York', 'Chicago', 'Denver', 'Los_Angeles', 'Phoenix'].map((city) => `America/${city}`),
  ...['Shanghai', 'Tokyo', 'Kolkata'].map((city) => `Asia/${city}`),
  'Australia/Sydney',
  'Pacific/Auckland',
  'UTC',
];

/** Every IANA zone and alias, by name. */
export const ZONES: readonly Zone[] = Object.entries(table.zonesByRule)
  .flatMap(([rule, names]) =>
    names.map((name) => ({ name, rule, approximated: APPROXIMATED[name] })),
  )
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

const BY_NAME = new Map(ZONES.map((zone) => [searchable(zone.name), zone]));

/** By its name, or by its city alone, ignoring letter case and accents. */
export function findZone(typed: string): Zone | undefined {
  const wanted = searchable(typed);
  const exact = BY_NAME.get(wanted);
  if (exact) return exact;
  const cities = [...BY_NAME].flatMap(([name, zone]) => (name.endsWith(`/${wanted}`) ? zone : []));
  return cities.every(({ rule }) => rule === cities[0]?.rule) ? cities[0] : undefined;
}

/** A zone that keeps time by this rule: one of `preferred` if possible. */
export function zoneForRule(rule: string, preferred: readonly string[] = []): Zone | undefined {
  const essence = ruleEssence(rule);
  const fitting = ZONES.filter((zone) => ruleEssence(zone.rule) === essence);
  const named = (name: string) => fitting.find((zone) => zone.name === name);
  const sameSpelling = fitting.filter((zone) => zone.rule === rule);
  const candidates = sameSpelling.length > 0 ? sameSpelling : fitting;
  return (
    preferred.map(named).find(Boolean) ??
    candidates.find(({ name }) => WELL_KNOWN.includes(name)) ??
    candidates[0]
  );
}

function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('_', ' ').trim().toLowerCase();
}
