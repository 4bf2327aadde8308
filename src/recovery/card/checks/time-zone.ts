import type { Card } from '../../../card/card.ts';
import {
  DEFAULT_ZONE,
  isReadableRule,
  MAX_RULE_BYTES,
  wrongStockRule,
} from '../../../settings/time-zones/posix-rule.ts';
import { interpretTimeZone, choiceFile } from '../../../settings/time-zones/time-zone.ts';
import { findZone, type Zone } from '../../../settings/time-zones/zones.ts';
import { utf8 } from '../../../support/bytes.ts';
import type { FindingData } from '../finding-facts.ts';
import type { Finding, Repair, RepairLabel } from '../finding.ts';
import type { SettingFile } from './setting-file.ts';

export async function checkTimeZone(
  card: Card,
  setting: SettingFile,
): Promise<Finding | undefined> {
  const rule = setting.text.trim();
  const localZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const { verdict, zone } = await interpretTimeZone(card, rule, localZone);
  const offer = (each: Zone) => useZone(setting, each, { do: 'use', what: each.name });

  if (verdict === 'doubtful') {
    const offered = findZone(wrongStockRule(rule)!.meant)!;
    return setting.finding({
      code: 'zone-doubtful',
      facts: { offered: offered.name, actual: zone!.name },
      kind: 'question',
      repairs: [offer(offered), offer(zone!)],
      canRetype: true,
    });
  }
  if (verdict === 'wrong') {
    const shorter = shortened(rule);
    const sure = zone ? useZone(setting, zone) : shorter && setting.repairTo(shorter);
    if (sure) return setting.finding({ ...whatIsWrong(rule), kind: 'fault', repairs: [sure] });
    // With no clue to the place, the likeliest are the computer's and the firmware's own.
    const guesses = [...new Set([localZone, DEFAULT_ZONE])].flatMap((name) => findZone(name) ?? []);
    return setting.finding({
      ...whatIsWrong(rule),
      kind: 'question',
      repairs: guesses.map(offer),
      canRetype: true,
    });
  }
  if (rule === setting.text) return undefined;
  return setting.finding({
    code: 'zone-outer-space',
    facts: {},
    kind: 'fault',
    repairs: [setting.repairTo(rule)],
  });
}

/** The same rule without its needless zeros, if the display can take that. */
function shortened(rule: string): string | undefined {
  const shorter = rule.replace(/(:00)+(?![:\d])/g, '');
  return isReadableRule(shorter) && shorter.length <= MAX_RULE_BYTES ? shorter : undefined;
}

function whatIsWrong(rule: string): FindingData {
  if (wrongStockRule(rule)) return { code: 'zone-from-stock-page', facts: {} };
  return utf8(rule).length > MAX_RULE_BYTES
    ? { code: 'zone-too-long', facts: { maxBytes: MAX_RULE_BYTES } }
    : { code: 'zone-unreadable', facts: {} };
}

/** The zone's name is noted beside the rule, which is how an answered question stays answered. */
function useZone(setting: SettingFile, zone: Zone, label?: RepairLabel): Repair {
  const repair = setting.repairTo(zone.rule, label, {
    is: 'value',
    shown: `${zone.rule} (${zone.name})`,
  });
  return {
    ...repair,
    plan: async (job) => [...(await repair.plan(job)), { do: 'write', ...choiceFile(zone) }],
  };
}
