import type { Wording } from '../wording.ts';

export const VIDEO_PROBLEMS: Wording<'video'> = {};
