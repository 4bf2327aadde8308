import type { Wording } from '../wording.ts';

export const CONVERT_PROBLEMS: Wording<'convert'> = {};
