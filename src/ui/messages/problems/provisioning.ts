import type { Wording } from '../wording.ts';

export const PROVISIONING_PROBLEMS: Wording<'provisioning'> = {};
