import type { Wording } from '../wording.ts';

export const DISPLAYS_PROBLEMS: Wording<'displays'> = {};
