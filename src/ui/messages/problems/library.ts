import type { Wording } from '../wording.ts';

export const LIBRARY_PROBLEMS: Wording<'library'> = {};
