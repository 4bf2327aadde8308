import type { Warning } from '../../convert/warning.ts';
import { CONVERT_WARNINGS } from './warnings/convert.ts';
import { VIDEO_WARNINGS } from './warnings/video.ts';
import type { WarningWording } from './warnings/wording.ts';

const WORDING: WarningWording<string> = { ...CONVERT_WARNINGS, ...VIDEO_WARNINGS };

/** A conversion's warning, in the owner's language. Call it while rendering. */
export function explainWarning({ code, facts }: Warning): string {
  return (WORDING[code] as (facts: unknown) => string)(facts);
}
