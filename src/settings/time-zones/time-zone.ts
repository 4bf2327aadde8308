import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { joinPath } from '../../card/path.ts';
import type { Bytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';
import { VersionedFile } from '../versioned-file.ts';
import { writeVariables } from '../variables.ts';
import { DEFAULT_ZONE, isReadableRule, MAX_RULE_BYTES, wrongStockRule } from './posix-rule.ts';
import { findZone, zoneForRule, type Zone } from './zones.ts';

/** Many zones share a rule, so the name that the owner chose is kept beside it. */
const CHOICE = new VersionedFile(joinPath(VARIABLES_FOLDER, 'timeZoneName.json'), 1);

export interface TimeZoneSetting {
  /** Empty where the card names none. */
  rule: string;
  /** The zone that the owner meant. Absent for a rule of their own making. */
  zone?: Zone;
  /** `doubtful` is a stock rule that is right for one place but was offered for another. */
  verdict: 'right' | 'doubtful' | 'wrong';
}

export async function saveTimeZone(card: Card, typed: string): Promise<Zone> {
  const zone = findZone(typed);
  if (!zone) throw new Problem('settings/unknown-zone', { typed: typed.trim() });
  await writeVariables(card, { timeZone: zone.rule });
  const { path, bytes } = choiceFile(zone);
  await card.write(path, bytes);
  return zone;
}

export function copyTimeZone(
  card: Card,
  { rule, zone, verdict }: TimeZoneSetting,
): Promise<unknown> {
  // A rule that may stand for two places is copied with no zone's name, for the owner to settle.
  const isBareRule = verdict === 'doubtful' || (verdict === 'right' && !zone);
  return isBareRule
    ? writeVariables(card, { timeZone: rule })
    : saveTimeZone(card, zone?.name ?? rule);
}

export function choiceFile({ name }: Zone): { path: string; bytes: Bytes } {
  return { path: CHOICE.path, bytes: CHOICE.encode({ name }) };
}

/** What the rule from timeZone.txt stands for. `localZone` settles a tie between zones. */
export async function interpretTimeZone(
  card: Card,
  rule: string,
  localZone = '',
): Promise<TimeZoneSetting> {
  if (rule === '') return { rule, zone: findZone(DEFAULT_ZONE), verdict: 'right' };
  const chosen = findZone(await readChoice(card));
  if (chosen?.rule === rule) return { rule, zone: chosen, verdict: 'right' };

  const stock = wrongStockRule(rule);
  if (stock) {
    const verdict = stock.rightFor ? 'doubtful' : 'wrong';
    return { rule, zone: findZone(stock.rightFor ?? stock.meant), verdict };
  }
  // An owner may well have typed the zone's name where the firmware wants its rule.
  const zone = zoneForRule(rule, [chosen?.name ?? '', localZone]) ?? findZone(rule);
  return { rule, zone, verdict: isUsableRule(rule) ? 'right' : 'wrong' };
}

/** Whether the display may keep the right time by it. With none, it uses its own. */
export function isUsableRule(rule: string): boolean {
  const stock = wrongStockRule(rule);
  if (stock) return stock.rightFor !== undefined;
  return rule === '' || (isReadableRule(rule) && rule.length <= MAX_RULE_BYTES);
}

/** Only a hint, so whatever cannot be read counts as none. */
async function readChoice(card: Card): Promise<string> {
  const { name } = await CHOICE.read(card);
  return typeof name === 'string' ? name : '';
}
