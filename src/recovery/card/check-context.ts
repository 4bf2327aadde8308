import type { RdLinkInfo } from '../../connection/connection.ts';
import type { Mode } from '../../displays/modes.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { mayHavePicoFaults } from '../../settings/pico-faults.ts';

/** What is known of the display that the card belongs to. */
export interface CheckContext {
  display: CardDisplay;
  /** RdLink keeps some of the stock firmware's faults from doing harm. */
  rdLink?: RdLinkInfo;
  /** The mode that RdLink starts in. The stock firmware saves none. */
  savedMode?: Mode;
}

export function isUnpatchedPico({ display, rdLink }: CheckContext): boolean {
  return mayHavePicoFaults({ model: display.id, rdLink });
}
