import { createContext } from '@lit/context';
import type { ConnectionManager } from '../connection/connection-manager.ts';
import type { LogWatch } from '../recovery/log-watch.ts';
import type { TransferQueue } from '../transfers/transfer-queue.ts';
import type { Connector } from './connect/connector.ts';
import type { Inbox } from './inbox.ts';
import type { UnsavedWork } from './unsaved-work.ts';

/** What this browser offers. Each optional part is missing from some browser. */
export interface Browser {
  serial?: Serial;
  usb?: USB;
  showDirectoryPicker?: typeof showDirectoryPicker;
  fetch: typeof fetch;
  isAndroid: boolean;
}

/**
 * What outlives a screen. A screen that is out of view leaves the page but keeps its state.
 * The shell hands dropped and pasted files to `inbox`, unless a screen called `preventDefault()`.
 */
export interface Services {
  browser: Browser;
  connections: ConnectionManager;
  connector: Connector;
  logWatch: LogWatch;
  transfers: TransferQueue;
  inbox: Inbox;
  unsaved: UnsavedWork;
}

export const servicesContext = createContext<Services>(Symbol('services'));
