import type { ReadableStore, Subscribable } from '../support/store.ts';
import type { UsbIds } from '../support/usb-ids.ts';
import type { Connection } from './connection.ts';

export type CableState =
  /** The port is open, but RdLink has not answered. The cable keeps asking. */
  | { phase: 'listening'; usb: UsbIds }
  /** The same `connection` returns after each restart or replug of the same display. */
  | { phase: 'connected'; usb: UsbIds; connection: Connection }
  /** Over Wi-Fi, which has no log to listen to. */
  | { phase: 'connected'; connection: Connection }
  /** Unplugged or restarting. The cable takes the port back when it returns. */
  | { phase: 'away' };

/** How looking for a display on the network goes, while it is `away`. */
export interface Search {
  /** Why the latest try failed. */
  readonly trouble: ReadableStore<unknown>;
  /** Where it looks first. */
  readonly address: string;
  tryAddress(address: string): void;
}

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
  /** Present where the line is the Wi-Fi link. */
  readonly search?: Search;
  close(): Promise<void>;
}
