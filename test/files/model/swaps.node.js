import { forwardCard } from '../../../src/card/forward-card.ts';
import { walk } from '../../../src/card/operations.ts';
import { cardWith } from '../cards.js';
import { swapUnderEveryFeature } from './swaps.js';

function slotInMemory({ slow }) {
  return async function open(files) {
    let inserted = await cardWith(files);
    const slot = new Proxy({}, { get: (_, name) => inserted[name]?.bind?.(inserted) });
    return {
      card: { ...forwardCard(slot), slow },
      swap: async (next) => (inserted = await cardWith(next)),
      async files() {
        const all = {};
        for await (const { path, kind } of walk(inserted, '/')) {
          if (kind === 'folder') all[`${path}/`] = '';
          else all[path] = Buffer.from(await inserted.read(path));
        }
        return all;
      },
    };
  };
}

describe('A swap in a reader', () =>
  swapUnderEveryFeature({ open: slotInMemory({ slow: false }) }));
describe('A swap in a display', () =>
  swapUnderEveryFeature({ open: slotInMemory({ slow: true }) }));
