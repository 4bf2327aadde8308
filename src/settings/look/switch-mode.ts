import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import type { Connection } from '../../connection/connection.ts';
import { RD56_MODES } from '../../displays/modes.ts';
import { Problem } from '../../support/problem.ts';
import { mayHavePicoFaults } from '../pico-faults.ts';
import { isOversizedOnCard, mustCoverDisc } from '../pictures/picture-check.ts';
import { selectionShownIn, selectionVariable, selectPicture } from '../pictures/selection.ts';
import { readVariable } from '../variables.ts';
import { isPlaceholderKey } from '../weather/weather.ts';

/** Sets a running display's mode, unless that would crash it. */
export async function switchMode(
  connection: Pick<Connection, 'card' | 'control' | 'model' | 'rdLink'>,
  mode: number,
): Promise<void> {
  const { card, control } = connection;
  try {
    const showsWeather = RD56_MODES[mode]?.background === 'weather';
    if (showsWeather && mayHavePicoFaults(connection)) await needWeather(card);
    await prepareMode(card, mode);
  } catch (error) {
    // With no card the mode draws no picture, and is not saved.
    if (!isCardError(error, 'no-card')) throw error;
  }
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

/** The Pico's firmware crashes in Weather mode without a report. */
async function needWeather(card: Card): Promise<void> {
  const key = (await readVariable(card, 'apiKey'))?.text;
  const city = (await readVariable(card, 'location'))?.text;
  if (!key || !city || isPlaceholderKey(key)) throw new Problem('settings/mode-would-crash', {});
}
