import type { ConnectionManager } from '../connection/connection-manager.ts';
import type { ChooseOptions } from '../link/ports/port-finder.ts';
import { serialPorts } from '../link/ports/serial-ports.ts';
import { isCancellation } from '../support/problem.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import { BootRomConnection } from './boot-rom-connection.ts';
import { enterDownloadMode, type Help } from './download-mode.ts';
import { BootRomReport } from './report.ts';
import type { Check } from './check.ts';

export type AttemptState =
  | { phase: 'entering'; help?: Help }
  | { phase: 'testing' | 'connected' | 'cancelled' }
  | { phase: 'failed'; error: unknown };

/** One try at taking the app from wherever it is to the card behind the boot ROM. */
export class ConnectAttempt {
  private readonly progress = new Store<AttemptState>({ phase: 'entering' });
  private readonly controller = new AbortController();

  readonly state: ReadableStore<AttemptState> = this.progress;
  /** Grows during the self-test, and `state` announces each addition. */
  readonly checks: Check[] = [];
  readonly report = new BootRomReport();
  /** Never rejects. Unless it connected, the port is free by then. */
  readonly finished: Promise<void>;

  /** Call it from a click, which the port chooser needs. */
  constructor(
    connections: ConnectionManager,
    serial: Serial | undefined,
    options: ChooseOptions = {},
  ) {
    this.finished = this.connect(connections, serial, options).catch((error: unknown) => {
      this.report.noteFailure(error);
      this.progress.set(
        isCancellation(error) ? { phase: 'cancelled' } : { phase: 'failed', error },
      );
    });
  }

  cancel(): void {
    this.controller.abort();
  }

  private async connect(
    connections: ConnectionManager,
    serial: Serial | undefined,
    { choose }: ChooseOptions,
  ) {
    const { progress, report } = this;
    const { signal } = this.controller;
    await connections.disconnect();
    const onNeedsHelp = (help: Help) => progress.set({ phase: 'entering', help });
    const port = await enterDownloadMode(serialPorts(serial), {
      choose,
      signal,
      report,
      onNeedsHelp,
    });

    progress.set({ phase: 'testing' });
    const onCheck = (check: Check) => {
      this.checks.push(check);
      progress.set({ phase: 'testing' });
    };
    connections.useConnection(await BootRomConnection.open(port, { signal, report, onCheck }));
    progress.set({ phase: 'connected' });
  }
}
