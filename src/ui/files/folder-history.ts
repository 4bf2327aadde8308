import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { FileManager } from '../../files/file-manager.ts';

interface FolderEntry {
  /** Tells this connection's entries from those of another card, or of an earlier page load. */
  owner: number;
  folder: string;
}

/** Gives each folder that is opened an entry in the browser's history, so that Back returns. */
export class FolderHistory implements ReactiveController {
  private readonly owner = Math.random();

  constructor(
    host: ReactiveControllerHost,
    private readonly manager: () => FileManager,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('popstate', this.follow);
    this.follow();
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.follow);
  }

  readonly open = (folder: string): void => {
    const shown = this.manager().state.value.folder;
    if (folder !== shown) {
      history.replaceState(this.entryFor(shown), '');
      history.pushState(this.entryFor(folder), '');
    }
    void this.manager().open(folder);
  };

  private readonly follow = (): void => {
    const entry = history.state as Partial<FolderEntry> | null;
    if (entry?.owner !== this.owner || entry.folder === this.manager().state.value.folder) return;
    void this.manager().open(entry.folder!);
  };

  private entryFor(folder: string): FolderEntry {
    return { owner: this.owner, folder };
  }
}
