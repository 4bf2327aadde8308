import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import type { Connection } from '../connection/connection.ts';
import { RD56_MODES } from '../displays/modes.ts';
import { Problem } from '../support/problem.ts';
import { isOversizedOnCard, mustCoverDisc } from './picture-check.ts';
import { selectionShownIn, selectionVariable, selectPicture } from './selection.ts';
import { readVariable } from './variables.ts';

/** Sets a running display's mode, unless the picture that the mode shows would crash it. */
export async function switchMode(
  { card, control }: Pick<Connection, 'card' | 'control'>,
  mode: number,
): Promise<void> {
  await prepareMode(card, mode).catch((error: unknown) => {
    // With no card the mode draws no picture, which is harmless.
    if (!isCardError(error, 'no-card')) throw error;
  });
  await control?.setMode(mode);
}

/** Refuses a mode whose picture would crash the display, and selects black where it lacks one. */
export async function prepareMode(card: Card, mode: number): Promise<void> {
  const selection = selectionShownIn(RD56_MODES[mode]);
  if (!selection) return;
  const path = (await readVariable(card, selectionVariable(selection)))?.text;
  if (path && (await isOversizedOnCard(card, path))) {
    throw new Problem('settings/mode-would-crash', { path });
  }
  if (!path && mustCoverDisc(selection)) await selectPicture(card, selection, undefined);
}
