import type { ReadableStore, Subscribable } from '../support/store.ts';
import type { UsbIds } from '../support/usb-ids.ts';
import type { Connection } from './connection.ts';

export type CableState =
  /** The port is open, but RdLink has not answered. The cable keeps asking. */
  | { phase: 'listening'; usb: UsbIds }
  /** The same `connection` returns after each restart or replug of the same display. */
  | { phase: 'connected'; usb: UsbIds; connection: Connection }
  /** Unplugged or restarting. The cable takes the port back when it returns. */
  | { phase: 'away' };

/** A serial line that stays with its display through restarts and replugs, until closed. */
export interface Cable {
  readonly state: ReadableStore<CableState>;
  /** Whatever arrives outside protocol frames, in arbitrary pieces. It holds secrets in clear. */
  readonly log: Subscribable<Uint8Array>;
  /**
   * Lets the owner choose the port while the cable is `away`, for a display that needs a new
   * permission. Call it from a click. Absent where there is no real port, as in the demo.
   */
  readonly reconnect?: () => Promise<void>;
  close(): Promise<void>;
}
