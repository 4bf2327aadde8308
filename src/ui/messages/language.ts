import { Store } from '../../support/store.ts';

/** The BCP 47 tag of the language in use. */
export const language = new Store('en');
