import { css, html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';

/** Every number of columns divides it, so that blocks join without a gap. */
const BLOCK_LENGTH = 24;

/**
 * A grid whose cost for a change hardly grows with its length: a block of tiles is rendered again
 * only when one of its items or `dependencies` has changed, and is laid out only while in view.
 */
export function tileGrid<Item extends { id: string }>(
  items: readonly Item[],
  dependencies: readonly unknown[],
  tile: (item: Item) => TemplateResult,
): TemplateResult {
  const blocks = Array.from({ length: Math.ceil(items.length / BLOCK_LENGTH) }, (_, index) =>
    items.slice(index * BLOCK_LENGTH, (index + 1) * BLOCK_LENGTH),
  );
  const renderBlock = (block: Item[]) =>
    html`<div class="block">${repeat(block, ({ id }) => id, tile)}</div>`;
  return html`<div class="tiles" role="list">
    ${blocks.map((block) => guard([...dependencies, ...block], () => renderBlock(block)))}
  </div>`;
}

export const tileGridStyles = css`
  .tiles {
    margin: calc(-1 * var(--space-1));
    container-type: inline-size;
  }
  /* The padding is half the gap, and leaves room for a tile's focus ring. */
  .block {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2);
    padding: var(--space-1);
  }
  .block + .block {
    content-visibility: auto;
    contain-intrinsic-height: auto 32rem;
  }
  @container (width >= 26rem) {
    .block {
      grid-template-columns: repeat(4, minmax(0, 1fr));
    }
  }
  @container (width >= 40rem) {
    .block {
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }
  }
  @container (width >= 62rem) {
    .block {
      grid-template-columns: repeat(8, minmax(0, 1fr));
    }
  }
`;
