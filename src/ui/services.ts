import { createContext } from '@lit/context';
import type { LogWatch } from '../recovery/log-watch.ts';
import type { Store } from '../support/store.ts';
import type { ConnectServices } from './connect/connect-services.ts';
import type { Connector } from './connect/connector.ts';
import type { Inbox } from './inbox.ts';
import type { LanguagePreference } from './messages/language-preference.ts';

/**
 * What outlives a screen. A screen that is out of view leaves the page but keeps its state.
 * The shell hands dropped and pasted files to `inbox`, unless a screen called `preventDefault()`.
 */
export interface Services extends ConnectServices {
  connector: Connector;
  logWatch: LogWatch;
  inbox: Inbox;
  languages: LanguagePreference;
  /** The fragment of a pairing link, key and all, until its screen has loaded and takes it. */
  pairingLink: Store<string | undefined>;
}

export const servicesContext = createContext<Services>(Symbol('services'));
