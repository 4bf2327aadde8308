import type { HeldTemplate } from '../../provisioning/held-template.ts';
import { Store } from '../../support/store.ts';

/** Outlasts connections and screens, but not the page. */
export const heldTemplate = new Store<HeldTemplate | undefined>(undefined);

export function holdTemplate(held: HeldTemplate | undefined): void {
  heldTemplate.value?.release();
  heldTemplate.set(held);
}
