import type { Wording } from '../wording.ts';

export const FILES_PROBLEMS: Wording<'files'> = {};
