import type { Selection } from '../../displays/modes.ts';
import type { TypingFault } from '../../player/typed-file.ts';
import type { RdcFault } from '../../rdc/faults.ts';
import type { Variable } from '../../settings/card-settings.ts';
import type { TextFault } from '../../support/text/saved-text.ts';
import type { Coded, NoFacts, ProblemData } from '../../support/problem.ts';

export type WifiVariable = Extract<Variable, 'ssid' | 'password'>;

/** `too-small` counts only behind a mode that never clears its screen. */
export type PictureDamage = RdcFault | 'too-small';

/**
 * Every finding's code, with its facts, which never hold a secret. Undo records on cards store
 * both, so a code keeps its name and its facts.
 */
export interface FindingFacts {
  nested: { folder: string };
  'out-of-sight': { folder: string };
  'blank-card': NoFacts;
  'file-in-the-way': { path: string };
  'missing-folder': { path: string };
  'missing-home-picture': NoFacts;
  'missing-weather-pictures': { count: number };
  'unsafe-name': { path: string };

  'journal-open': NoFacts;
  leftover: { path: string };
  'only-copy': { path: string };

  /** `file` is the name that it has, and `rightFile` the one that the firmware reads. */
  'editor-marks': {
    variable: Variable;
    file: string;
    rightFile: string;
    faults: TextFault[];
    isSure: boolean;
  };
  twin: { variable: Variable | 'player'; file: string; rightFile: string; differ: boolean };

  'legacy-wifi': { variable: WifiVariable };
  'outer-space': { variable: WifiVariable; problem?: ProblemData };
  'impossible-wifi': { variable: WifiVariable; problem: ProblemData };
  'lone-password': NoFacts;
  'mixed-wifi': NoFacts;
  'wifi-half-undone': NoFacts;
  'open-network': NoFacts;
  'name-upsets-stock': NoFacts;

  'zone-doubtful': { offered: string; actual: string };
  'zone-from-stock-page': NoFacts;
  'zone-too-long': { maxBytes: number };
  'zone-unreadable': NoFacts;
  'zone-outer-space': NoFacts;
  'city-breaks-request': NoFacts;
  'key-breaks-request': { onlySpaces: boolean };

  'selection-empty': { selection: Selection };
  'selection-missing': { selection: Selection; namesakes: number };
  'selection-no-picture': { selection: Selection; namesakes: number };
  'selection-beyond-repair': { selection: Selection };
  'picture-out-of-sight': { path: string };

  'picture-unreadable': { path: string };
  'no-picture': { path: string };
  /** `limitBytes` is present where the file is too large to repair. */
  'damaged-picture': { path: string; faults: PictureDamage[]; limitBytes?: number };

  'player-utf-16': NoFacts;
  'player-misread': { file: string; faults: TypingFault[]; isGuess: boolean };
  'player-unreadable': NoFacts;
  'player-bad-lines': { lines: number[] };
  'player-missing-pictures': { count: number };
  'player-wrong-path': { path: string; namesakes: number };
  'display-name-unreadable': NoFacts;
  'newer-file': { path: string };
}

export type FindingData = Coded<FindingFacts>;
