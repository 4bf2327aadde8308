import type { ConnectionManager } from '../../connection/connection-manager.ts';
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

/** Each of these hands what it opens to the `ConnectionManager`. */
export interface Ways {
  /** `choose` opens the port chooser even where one display is already permitted. */
  usb(options: { choose?: boolean }): Promise<void>;
  card(): Promise<void>;
  demo(): Promise<void>;
}
