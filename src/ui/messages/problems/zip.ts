import type { Wording } from '../wording.ts';

export const ZIP_PROBLEMS: Wording<'zip'> = {};
