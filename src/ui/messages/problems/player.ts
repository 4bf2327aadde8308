import type { Wording } from '../wording.ts';

export const PLAYER_PROBLEMS: Wording<'player'> = {};
