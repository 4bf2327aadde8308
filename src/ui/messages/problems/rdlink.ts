import type { Wording } from '../wording.ts';

export const RDLINK_PROBLEMS: Wording<'rdlink'> = {};
