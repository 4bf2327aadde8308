import { ConnectionManager } from '../connection/connection-manager.ts';
import { LogWatch } from '../recovery/log-watch.ts';
import { Store } from '../support/store.ts';
import { TransferQueue } from '../transfers/transfer-queue.ts';
import { detectBrowser } from './browser.ts';
import { Connector } from './connect/connector.ts';
import { waysFor } from './connect/ways.ts';
import { Inbox } from './inbox.ts';
import { LanguagePreference } from './messages/language-preference.ts';
import { overWifi } from './messages/over-wifi.ts';
import { Updates } from './offline/updates.ts';
import type { Services } from './services.ts';
import { App } from './shell/app.ts';
import { checkCardOnFocus } from './shell/check-card-on-focus.ts';
import { leadFromCable } from './shell/lead-from-cable.ts';
import { readDisplayNames } from './shell/read-display-names.ts';
import { receiveFiles } from './shell/receive-files.ts';
import { takePairingLinks } from './shell/take-pairing-links.ts';
import { warnBeforeLeaving } from './shell/work-at-risk.ts';
import { UnsavedWork } from './unsaved-work.ts';

const forConnecting = {
  browser: detectBrowser(),
  connections: new ConnectionManager(),
  transfers: new TransferQueue(),
  unsaved: new UnsavedWork(),
};
const services: Services = {
  ...forConnecting,
  connector: new Connector(forConnecting.connections, waysFor(forConnecting)),
  logWatch: new LogWatch(forConnecting.connections),
  inbox: new Inbox(),
  languages: new LanguagePreference(() => localStorage),
  pairingLink: new Store<string | undefined>(undefined),
};
takePairingLinks(window, services);
const updates = new Updates();
const app = new App(services, updates);

if ('serviceWorker' in navigator && import.meta.env.PROD) updates.start();
services.connections.state.subscribe(({ phase }) => {
  if (phase !== 'idle') overWifi.set(services.connections.search !== undefined);
});
leadFromCable(services);
readDisplayNames(services.connections);
checkCardOnFocus(window, services.connections);
receiveFiles(window, services.inbox);
warnBeforeLeaving(window, services);
// After the language, so that no English flashes up first.
void services.languages.restore(navigator.languages).then(() => document.body.append(app));
