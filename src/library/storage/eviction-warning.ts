import { Store } from '../../support/store.ts';

const KEY = 'rd-studio-eviction-warning';

interface Dependencies {
  /** Absent on a page that is served over plain HTTP. */
  manager?: Pick<StorageManager, 'persist' | 'persisted'>;
  /** A function because merely reading `localStorage` throws where it is blocked. */
  storage: () => Storage;
  isInstalled: boolean;
}

/** Asks the browser to keep the library, and knows whether the owner must hear that it may not. */
export class EvictionWarning {
  readonly isDue = new Store(false);
  private hasAsked = false;
  private isDismissed = false;

  constructor(private readonly dependencies: Dependencies) {
    try {
      this.isDismissed = dependencies.storage().getItem(KEY) !== null;
    } catch {
      // The warning then comes once a tab.
    }
    void this.follow(dependencies.manager?.persisted());
  }

  /** Call it once there is something to keep, since Firefox puts the question to the owner. */
  askToPersist(): void {
    if (this.hasAsked) return;
    this.hasAsked = true;
    this.isDue.set(false);
    void this.follow(this.dependencies.manager?.persist());
  }

  dismiss(): void {
    this.isDismissed = true;
    this.isDue.set(false);
    try {
      this.dependencies.storage().setItem(KEY, JSON.stringify({ version: 1 }));
    } catch {
      // As above.
    }
  }

  private async follow(answer?: Promise<boolean>): Promise<void> {
    const isKept = (await answer?.catch(() => false)) || this.dependencies.isInstalled;
    this.isDue.set(!isKept && !this.isDismissed);
  }
}
