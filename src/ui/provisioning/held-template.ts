import type { Connection } from '../../connection/connection.ts';
import type { Template } from '../../provisioning/template.ts';
import { Store } from '../../support/store.ts';

export interface HeldTemplate {
  template: Template;
  /** The `closed` signal of the connection that it was read from. */
  source: AbortSignal;
}

/** Whether the next card can appear on this very connection, with no sign of the swap. */
export function isReader({ can, card }: Connection): boolean {
  return can.seeCard && !card.slow;
}

/** Outlasts connections and screens, but not the page. */
export const heldTemplate = new Store<HeldTemplate | undefined>(undefined);
