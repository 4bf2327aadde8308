import type { Card } from '../card/card.ts';
import { forwardCard } from '../card/forward-card.ts';
import { isWithin, samePath } from '../card/path.ts';
import type { Selection } from '../displays/modes.ts';
import {
  faultInFile,
  isOversizedFile,
  isOversizedOnCard,
  type PictureFault,
} from '../settings/pictures/picture-check.ts';
import { readSavedText } from '../support/text/saved-text.ts';
import {
  readSelections,
  selectionFile,
  SELECTIONS,
  type Selections,
} from '../settings/pictures/selection.ts';
import { isCardError } from '../card/card-error.ts';
import { Problem, type ProblemData } from '../support/problem.ts';

/**
 * `card`, for one job. It refuses to put a picture on show that the firmware cannot take, whether
 * by replacing the selected file, by moving another to its path, or by writing the selection.
 */
export function guardSelections(card: Card): Card {
  let known: Promise<Selections> | undefined;
  const selections = () => (known ??= readSelections(card));
  const refuse = (cause: ProblemData) => new Problem('files/unfit-selection', { cause });

  return {
    ...forwardCard(card),

    async write(path, bytes, options) {
      const isSelection = selectionSavedAt(path) !== undefined;
      const fault = isSelection
        ? await crashFault(card, readSavedText(bytes).text)
        : replacementFault(await selections(), path, bytes);
      if (fault) throw refuse(fault);
      await card.write(path, bytes, options);
      if (isSelection) known = undefined;
    },

    async rename(from, to, options) {
      for (const selected of Object.values(await selections())) {
        if (!isWithin(selected, to) || samePath(from, to)) continue;
        const fault = await crashFault(card, from + selected.slice(to.length));
        if (fault) throw refuse(fault);
      }
      await card.rename(from, to, options);
    },
  };
}

/** The selection whose file under /variables this is. */
export function selectionSavedAt(path: string): Selection | undefined {
  return SELECTIONS.find((each) => samePath(path, selectionFile(each)));
}

/** Why `bytes` must not go to `path`, where that is a selected picture's. */
function replacementFault(
  selections: Selections,
  path: string,
  bytes: Uint8Array,
): ProblemData | undefined {
  const fault = SELECTIONS.filter((each) => samePath(selections[each] ?? '', path))
    .map((each) => faultInFile(bytes, each))
    .find(Boolean);
  return fault && unfit(path, fault);
}

/** Why selecting the file at `path` would crash the firmware. */
export async function crashFault(card: Card, path: string): Promise<ProblemData | undefined> {
  try {
    return (await isOversizedOnCard(card, path)) ? unfit(path, 'oversized') : undefined;
  } catch (error) {
    if (isCardError(error, 'bad-path', 'unreachable')) return undefined;
    throw error;
  }
}

/** The same for `bytes` that are yet to be written to `path`. */
export function crashFaultInFile(path: string, bytes: Uint8Array): ProblemData | undefined {
  return isOversizedFile(bytes) ? unfit(path, 'oversized') : undefined;
}

function unfit(path: string, fault: PictureFault): ProblemData {
  return { code: 'settings/unfit-picture', facts: { path, fault } };
}
