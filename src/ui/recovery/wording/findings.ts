import type { FindingFacts } from '../../../recovery/card/finding-facts.ts';
import { wordBy, type FindingWords } from '../../messages/wording.ts';
import { LAYOUT_FINDINGS } from './layout-findings.ts';
import { PICTURE_FINDINGS } from './picture-findings.ts';
import { SAVED_FILE_FINDINGS } from './saved-file-findings.ts';
import { SETTING_FINDINGS } from './setting-findings.ts';
import { WIFI_FINDINGS } from './wifi-findings.ts';

export const wordFinding = wordBy<FindingFacts, FindingWords>({
  ...LAYOUT_FINDINGS,
  ...SAVED_FILE_FINDINGS,
  ...WIFI_FINDINGS,
  ...SETTING_FINDINGS,
  ...PICTURE_FINDINGS,
});
