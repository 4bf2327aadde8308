import type { Wording } from '../wording.ts';

export const BOOT_ROM_PROBLEMS: Wording<'boot-rom'> = {};
