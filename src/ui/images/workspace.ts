import { DisplayPreference } from '../../library/storage/display-preference.ts';
import { EvictionWarning } from '../../library/storage/eviction-warning.ts';
import { Library } from '../../library/library.ts';
import { IndexedDbRepository } from '../../library/storage/repository.ts';
import type { Services } from '../services.ts';

/** What the parts of the Images screen share. */
export interface Workspace {
  library: Library;
  display: DisplayPreference;
  eviction: EvictionWarning;
}

/** Opens the browser's storage. It lasts as long as the page, in view or not. */
export function openWorkspace({ connections, unsaved }: Services): Workspace {
  const eviction = new EvictionWarning({
    manager: (navigator as Partial<Navigator>).storage,
    storage: () => localStorage,
    isInstalled: matchMedia('(display-mode: standalone)').matches,
  });
  const library = new Library({
    repository: new IndexedDbRepository(),
    channel: new BroadcastChannel('rd-studio-library'),
    onAdd: () => eviction.askToPersist(),
  });
  library.state.subscribe((state) => unsaved.mark(library, state.unsaved));

  const display = new DisplayPreference(() => localStorage);
  let followed: unknown;
  // Once for each connection, so that a restart does not undo the owner's own choice.
  const followConnection = () => {
    const connection = connections.current;
    if (!connection?.model || connection === followed) return;
    followed = connection;
    display.choose(connection.model);
  };
  connections.state.subscribe(followConnection);
  followConnection();

  return { library, display, eviction };
}
