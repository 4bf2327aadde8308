import type { CardChange } from '../../card/card.ts';
import { isWithin } from '../../card/path.ts';
import type { ConnectionManager } from '../../connection/connection-manager.ts';
import type { Connection } from '../../connection/connection.ts';

/** Keeps each connection's `name` true, for the header and the form alike. */
export function readDisplayNames(connections: ConnectionManager): void {
  let followed: Connection | undefined;
  connections.state.subscribe(() => {
    const connection = connections.current;
    if (!connection) return;
    // Without this part, the header shows the kind of display alone.
    readName(connection, connection !== followed).catch(() => undefined);
    followed = connection;
  });
}

/** A display that returns is read again, since it may have had no card before. */
async function readName(connection: Connection, isNew: boolean): Promise<void> {
  const { DISPLAY_NAME_PATH, loadDisplayName } = await import('../../settings/display-name.ts');
  const readIfAffected = ({ did, path, to = path }: CardChange) => {
    const isAffected = [path, to].some((each) => isWithin(DISPLAY_NAME_PATH, each));
    if (isAffected && did !== 'make-folder') void loadDisplayName(connection);
  };
  if (isNew) connection.changes.subscribe(readIfAffected);
  await loadDisplayName(connection);
}
