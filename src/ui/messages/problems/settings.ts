import type { Wording } from '../wording.ts';

export const SETTINGS_PROBLEMS: Wording<'settings'> = {};
