import { ConnectionManager } from '../connection/connection-manager.ts';
import { LogWatch } from '../recovery/log-watch.ts';
import { TransferQueue } from '../transfers/transfer-queue.ts';
import { Connector } from './connect/connector.ts';
import { Inbox } from './inbox.ts';
import { Updates } from './offline/updates.ts';
import type { Services } from './services.ts';
import { App } from './shell/app.ts';
import { leadToRecovery } from './shell/lead-to-recovery.ts';
import { receiveFiles } from './shell/receive-files.ts';
import { warnBeforeLeaving } from './shell/work-at-risk.ts';
import { UnsavedWork } from './unsaved-work.ts';

// The browser's types promise these everywhere.
const { serial, usb, serviceWorker } = navigator as Partial<Navigator>;
const picker = window as Partial<typeof window>;

const connections = new ConnectionManager();
const services: Services = {
  browser: {
    serial,
    usb,
    showDirectoryPicker:
      picker.showDirectoryPicker && ((options) => window.showDirectoryPicker(options)),
    fetch: (input, init) => fetch(input, init),
    isAndroid: navigator.userAgent.includes('Android'),
  },
  connections,
  connector: new Connector(() => services),
  logWatch: new LogWatch(connections),
  transfers: new TransferQueue(),
  inbox: new Inbox(),
  unsaved: new UnsavedWork(),
};

const updates = new Updates();

document.body.append(new App(services, updates));
if (serviceWorker && import.meta.env.PROD) updates.start();
leadToRecovery(services);
receiveFiles(window, services.inbox);
warnBeforeLeaving(window, services);
