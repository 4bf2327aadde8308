import { isWithin } from '../../card/path.ts';
import type { ConnectionManager } from '../../connection/connection-manager.ts';
import type { Connection } from '../../connection/connection.ts';

/** Keeps each connection's `name` true. A new card is a new connection, so once is enough. */
export function readDisplayNames(connections: ConnectionManager): void {
  let followed: Connection | undefined;
  connections.state.subscribe(() => {
    const connection = connections.current;
    if (!connection || connection === followed) return;
    followed = connection;
    // Without this part, the header shows the kind of display alone.
    followName(connection).catch(() => undefined);
  });
}

async function followName(connection: Connection): Promise<void> {
  const { DISPLAY_NAME_PATH, loadDisplayName } = await import('../../settings/display-name.ts');
  connection.changes.subscribe(({ did, path, to = path }) => {
    const isAffected = [path, to].some((each) => isWithin(DISPLAY_NAME_PATH, each));
    if (isAffected && did !== 'make-folder') void loadDisplayName(connection);
  });
  await loadDisplayName(connection);
}
