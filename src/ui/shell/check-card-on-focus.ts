import type { ConnectionManager } from '../../connection/connection-manager.ts';

/** Ejecting a card takes another window, so coming back is the time to look for the next one. */
export function checkCardOnFocus(window: Window, connections: ConnectionManager): void {
  window.addEventListener('focus', () => {
    const connection = connections.current;
    // A card that is out is reported by the work that needs it.
    if (connection?.reopen) connection.checkCard().catch(() => undefined);
  });
}
