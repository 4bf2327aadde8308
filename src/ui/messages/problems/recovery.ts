import type { Wording } from '../wording.ts';

export const RECOVERY_PROBLEMS: Wording<'recovery'> = {};
