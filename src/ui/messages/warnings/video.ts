import type { WarningWording } from './wording.ts';

export const VIDEO_WARNINGS: WarningWording<'video'> = {};
