import type { Card } from './card.ts';

/** `card` as a plain object, for a wrapper to spread and then replace some methods of. */
export function forwardCard(card: Card): Card {
  return {
    slow: card.slow,
    mayHideFiles: card.mayHideFiles,
    list: (...args) => card.list(...args),
    stat: (...args) => card.stat(...args),
    read: (...args) => card.read(...args),
    write: (...args) => card.write(...args),
    rename: (...args) => card.rename(...args),
    remove: (...args) => card.remove(...args),
    makeFolder: (...args) => card.makeFolder(...args),
    space: () => card.space(),
  };
}
