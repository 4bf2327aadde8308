import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { Unsubscribe } from '../../support/store.ts';
import type { Services } from '../services.ts';

interface Lifecycle<State> {
  /** Let go of whatever it holds when `connection.closed` aborts. */
  create(connection: Connection): State;
  /** Runs when the host comes into view, and when the display is back, to read it afresh. */
  refresh?(state: State): void;
}

/** An element's state for one connection. It outlasts restarts, and never passes to another. */
export class PerConnection<State> implements ReactiveController {
  private held?: { connection: Connection; state: State };
  private subscriptions: Unsubscribe[] = [];

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly services: () => Pick<Services, 'connections' | 'logWatch'>,
    private readonly lifecycle: Lifecycle<State>,
  ) {
    host.addController(this);
  }

  /** Absent without a connection, and while the cable holds a display that does not answer. */
  get state(): State | undefined {
    const { connections, logWatch } = this.services();
    const lacksRdLink =
      connections.state.value.phase === 'listening' && logWatch.verdict.value.settled;
    return lacksRdLink || this.held?.connection.closed.aborted ? undefined : this.held?.state;
  }

  hostConnected(): void {
    const { connections, logWatch } = this.services();
    this.subscriptions = [
      connections.state.subscribe(() => this.follow()),
      logWatch.verdict.subscribe(() => this.host.requestUpdate()),
    ];
    this.follow();
  }

  hostDisconnected(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private follow(): void {
    const connection = this.services().connections.current;
    this.host.requestUpdate();
    if (!connection) return;
    if (this.held?.connection !== connection) {
      this.held = { connection, state: this.lifecycle.create(connection) };
      // The state may hold secrets, so it goes at once, even while the host is out of view.
      connection.closed.addEventListener('abort', () => {
        if (this.held?.connection === connection) this.held = undefined;
      });
    }
    this.lifecycle.refresh?.(this.held.state);
  }
}
