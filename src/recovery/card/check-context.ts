import type { Capabilities, RdLinkInfo } from '../../connection/connection.ts';
import type { Mode } from '../../displays/modes.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';

/** What is known of the display that the card belongs to. */
export interface CheckContext {
  display: CardDisplay;
  /** RdLink keeps some of the stock firmware's faults from doing harm. */
  rdLink?: RdLinkInfo;
  can: Pick<Capabilities, 'verifyJoin'>;
  /** The mode that RdLink starts in. The stock firmware saves none. */
  savedMode?: Mode;
}

/** A Pico that is not known to run RdLink 1.1, which works around its core's Wi-Fi and card faults. */
export function mayHavePicoFaults({ display, can }: CheckContext): boolean {
  return display.id === rd56m.id && !can.verifyJoin;
}
