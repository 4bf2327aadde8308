import type { WarningFacts } from '../../convert/warning.ts';
import { CONVERT_WARNINGS } from './warnings/convert.ts';
import { VIDEO_WARNINGS } from './warnings/video.ts';
import { wordBy } from './wording.ts';

export const explainWarning = wordBy<WarningFacts, string>({
  ...CONVERT_WARNINGS,
  ...VIDEO_WARNINGS,
});
