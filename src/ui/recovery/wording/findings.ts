import type { FindingData } from '../../../recovery/card/finding-facts.ts';
import type { FindingWording, FindingWords } from './finding-wording.ts';
import { LAYOUT_FINDINGS } from './layout-findings.ts';
import { PICTURE_FINDINGS } from './picture-findings.ts';
import { SAVED_FILE_FINDINGS } from './saved-file-findings.ts';
import { SETTING_FINDINGS } from './setting-findings.ts';
import { WIFI_FINDINGS } from './wifi-findings.ts';

const WORDING: FindingWording = {
  ...LAYOUT_FINDINGS,
  ...SAVED_FILE_FINDINGS,
  ...WIFI_FINDINGS,
  ...SETTING_FINDINGS,
  ...PICTURE_FINDINGS,
};

export function wordFinding({ code, facts }: FindingData): FindingWords {
  return (WORDING[code] as (facts: unknown) => FindingWords)(facts);
}
