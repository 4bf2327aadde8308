import type { Template } from '../../provisioning/template.ts';
import { Store } from '../../support/store.ts';

export interface HeldTemplate {
  template: Template;
  /** The `closed` signal of the connection that it was read from, which is not offered it. */
  source: AbortSignal;
}

/** Outlasts connections and screens, but not the page. */
export const heldTemplate = new Store<HeldTemplate | undefined>(undefined);
