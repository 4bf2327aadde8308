import { messageSW, Workbox } from 'workbox-window';
import { Problem } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { withTimeout } from '../../support/time.ts';

const CHECK_EVERY_MS = 3_600_000;
const TAKE_OVER_TIMEOUT_MS = 20_000;

/** Keeps the app available offline, and holds a new version back until the owner takes it. */
export class Updates {
  private readonly workbox = new Workbox('service-worker.js');
  private readonly store = new Store(false);
  private registration?: ServiceWorkerRegistration;

  readonly available: ReadableStore<boolean> = this.store;

  start(): void {
    this.workbox.addEventListener('waiting', () => this.store.set(true));
    // Where the browser refuses, as in some private windows, the app still works online.
    const ignore = () => undefined;
    this.workbox.register().then((registration) => {
      this.registration = registration;
      setInterval(() => void registration?.update().catch(ignore), CHECK_EVERY_MS);
    }, ignore);
  }

  /** Resolves once a reload will bring the new version. */
  async accept(): Promise<void> {
    const worker = this.registration?.waiting;
    if (!worker) return;
    await withTimeout(
      takeOver(worker),
      TAKE_OVER_TIMEOUT_MS,
      () => new Problem('app/update-stalled', {}),
    );
  }
}

async function takeOver(worker: ServiceWorker): Promise<void> {
  const activated = new Promise<void>((resolve) => {
    worker.addEventListener('statechange', () => {
      if (worker.state === 'activated') resolve();
    });
  });
  if (!(await messageSW(worker, { type: 'take-over' }))) {
    throw new Problem('app/other-tab', {});
  }
  await activated;
}
