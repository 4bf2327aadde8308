import type { Wording } from '../wording.ts';

export const CARD_PROBLEMS: Wording<'card'> = {};
