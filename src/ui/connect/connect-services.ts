import type { ConnectionManager } from '../../connection/connection-manager.ts';
import type { PairedDisplay } from '../../pairing/paired-displays.ts';
import type { TransferQueue } from '../../transfers/transfer-queue.ts';
import type { Browser } from '../browser.ts';
import type { UnsavedWork } from '../unsaved-work.ts';

/** The services that opening a way to a display takes. */
export interface ConnectServices {
  browser: Browser;
  connections: ConnectionManager;
  transfers: TransferQueue;
  unsaved: UnsavedWork;
}

export interface WifiOptions {
  /** Without one, it is the only paired display, or the owner's choice. */
  display?: PairedDisplay;
  /** Shows the list even where only one is paired. */
  choose?: boolean;
}

/** Each of these hands what it opens to the `ConnectionManager`. */
export interface Ways {
  /** `choose` opens the port chooser even where one display is already permitted. */
  usb(options: { choose?: boolean }): Promise<void>;
  /** `again` starts another attempt, for the controls that come with a failure. */
  wifi(
    options: WifiOptions,
    signal: AbortSignal,
    again: (options: WifiOptions) => Promise<void>,
  ): Promise<void>;
  card(): Promise<void>;
  demo(): Promise<void>;
}
