import type { ConnectionManager } from '../../connection/connection-manager.ts';

/** Reads the owner's name for a display each time it connects, since its card may be another. */
export function readDisplayNames(connections: ConnectionManager): void {
  connections.state.subscribe((state) => {
    if (state.phase !== 'connected') return;
    import('../../settings/display-name.ts').then(
      ({ loadDisplayName }) => loadDisplayName(state.connection),
      // The header then shows the kind of display alone.
      () => undefined,
    );
  });
}
