import { isDeepStrictEqual } from 'node:util';
import { forwardCard } from '../../../src/card/forward-card.ts';
import { inReader } from '../../settings/support.js';
import { expect } from '../../support/expect.js';
import { FEATURES, OWNERS_CARD } from './features.js';

/** What goes into the reader, given the files that the first card has by then. */
const NEXT_CARDS = {
  'a copy with another key': (files) => ({ ...files, '/variables/apiKey.txt': 'bbbb' }),
  'the next of a batch': () => ({ ...OWNERS_CARD, '/variables/apiKey.txt': 'bbbb' }),
  'a blank card': () => ({}),
  'a camera’s card': () => ({ '/DCIM/1.jpg': 'photo' }),
};

/**
 * Swaps the card under every feature that writes: before the owner's press, and after each change
 * that it makes. `way.open(files)` gives `{ card, files(), swap(files) }`, for whichever card is in.
 * The kinds of next card take turns.
 */
export function swapUnderEveryFeature(way) {
  const kinds = Object.keys(NEXT_CARDS);
  let turn = 0;
  for (const [name, feature] of Object.entries(FEATURES)) {
    it(`leaves the next card alone: ${name}`, async () => {
      let [changes, wasSwapped] = [0, true];
      for (; wasSwapped; changes++) {
        const kind = kinds[turn++ % kinds.length];
        wasSwapped = await swapAfter(changes, await way.open(OWNERS_CARD), feature, kind);
      }
      expect(changes, 'moments at which it was swapped, and the undisturbed run').to.be.above(2);
    });
  }
}

/** Resolves to whether the feature made that many changes. */
async function swapAfter(changes, reader, feature, kind) {
  let [changesLeft, next] = [Infinity];
  const card = forwardCard(reader.card);
  const connection = inReader(card);
  async function swap() {
    await reader.swap(NEXT_CARDS[kind](await reader.files()));
    next = await reader.files();
    // A display has to go away for a swap, and is checked on its return.
    if (card.slow) connection.checkCard().catch(() => undefined);
  }
  for (const method of ['write', 'rename', 'remove', 'makeFolder']) {
    card[method] = async (...args) => {
      await reader.card[method](...args);
      if (--changesLeft === 0) await swap();
    };
  }
  await connection.checkCard();
  const press = await feature(connection);
  changesLeft = changes;
  if (changes === 0) await swap();

  const failure = await press().then(
    () => undefined,
    (error) => error,
  );
  if (!next) {
    if (failure) throw failure;
    return false;
  }
  await press().catch(() => undefined);
  const now = await reader.files();
  const changed = Object.keys({ ...next, ...now }).filter(
    (path) => !isDeepStrictEqual(now[path], next[path]),
  );
  expect(changed, `${kind}, after ${changes} changes`).to.deep.equal([]);
  return true;
}
