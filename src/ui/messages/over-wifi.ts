import { Store } from '../../support/store.ts';

/**
 * Whether the present or latest way in is Wi-Fi, on which no advice may speak of the cable or the
 * motor. It outlasts the connection, as failures on the screen do. Read it while rendering.
 */
export const overWifi = new Store(false);
