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
