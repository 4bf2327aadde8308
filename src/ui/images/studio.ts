import { DisplayPreference } from '../../library/display-preference.ts';
import { Library } from '../../library/library.ts';
import { IndexedDbShelf } from '../../library/shelf.ts';
import type { Services } from '../services.ts';

/** What the parts of the Images screen share. */
export interface Studio {
  library: Library;
  display: DisplayPreference;
}

/** Opens the browser's storage. It lasts as long as the page, in view or not. */
export function openStudio({ connections, unsaved }: Services): Studio {
  const library = new Library({
    shelf: new IndexedDbShelf(),
    channel: new BroadcastChannel('rd-studio-library'),
    storage: (navigator as Partial<Navigator>).storage,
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

  return { library, display };
}
