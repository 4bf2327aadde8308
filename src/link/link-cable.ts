import { exactCard } from '../card/exact/exact-card.ts';
import type { Cable, CableState } from '../connection/cable.ts';
import { Connection } from '../connection/connection.ts';
import { isProblem, Problem } from '../support/problem.ts';
import { Emitter, Store } from '../support/store.ts';
import { sleep } from '../support/time.ts';
import { capabilitiesOf, rdLinkOf, type LinkWay } from './capabilities.ts';
import { Session } from './session.ts';
import { greet, type Peer } from './greeting.ts';
import { LinkCard } from './link-card.ts';
import { LinkControl } from './link-control.ts';
import { Link } from './link.ts';
import type { ChooseOptions, PortFinder } from './ports/port-finder.ts';
import type { Port } from './ports/port.ts';
import { Command } from './protocol/codes.ts';
import { decodeMessage } from './protocol/message.ts';
import { ReplySplitter } from './protocol/reply-frames.ts';
import { TIMING, type Timing } from './timing.ts';

/** TCP loses nothing that a display has no room for, so a whole live frame may be under way. */
const WIFI_WINDOW = 18_500;

/** Waits until the display's port is back. Rejects only when `signal` aborts. */
type Reopen = (signal: AbortSignal) => Promise<Port>;

interface CableOptions {
  way?: LinkWay;
  reconnect?: Cable['reconnect'];
  timing?: Partial<Timing>;
}

/** A cable to a display that may or may not have RdLink. */
export class LinkCable implements Cable {
  readonly state: Store<CableState>;
  readonly log = new Emitter<Uint8Array>();
  readonly reconnect: Cable['reconnect'];
  private readonly closing = new AbortController();
  private readonly timing: Timing;
  private session?: Session;
  private display?: { link: Link; connection: Connection };

  constructor(
    private port: Port,
    private readonly reopen: Reopen,
    private readonly options: CableOptions = {},
  ) {
    this.reconnect = options.reconnect;
    this.timing = { ...TIMING, ...options.timing };
    this.state = new Store<CableState>({ phase: 'listening', usb: port.usb });
    this.follow().catch(ignoreAbort(this.closing.signal));
  }

  /** Call it from a click, which the chooser needs. Rejects with a `PortError`. */
  static async open<Device>(
    ports: PortFinder<Device, Port>,
    options?: ChooseOptions,
  ): Promise<LinkCable> {
    return new LinkCable(await ports.open(options), (signal) => ports.reopen(signal), {
      reconnect: () => ports.chooseAgain(),
    });
  }

  async close(): Promise<void> {
    this.closing.abort();
    void this.display?.connection.close();
    this.session?.end('closed');
    await this.port.close();
  }

  /** Stays with the display from one port to the next. */
  private async follow(): Promise<void> {
    const { signal } = this.closing;
    for (;;) {
      const lost = new AbortController();
      this.converse(lost.signal).catch(ignoreAbort(lost.signal));
      await this.listen();
      lost.abort();
      this.session?.end('interrupted');
      this.state.set({ phase: 'away' });
      await this.port.close();
      // A port that opens only to fail at once must not keep the page busy.
      await sleep(this.timing.reopenMs, signal);
      this.port = await this.reopen(signal);
    }
  }

  private listen(): Promise<void> {
    const splitter = new ReplySplitter();
    return this.port.listen((bytes) => {
      const { messages, log } = splitter.split(bytes);
      for (const reply of messages.map(decodeMessage)) if (reply) this.session?.receive(reply);
      if (log.length > 0) this.log.emit(log);
    });
  }

  /** Holds one session after another, until the port is lost. */
  private async converse(lost: AbortSignal): Promise<void> {
    const { usb } = this.port;
    for (;;) {
      if (this.state.value.phase === 'away') this.state.set({ phase: 'listening', usb });
      const peer = await this.probe(lost);
      this.state.set({ phase: 'connected', usb, connection: this.connectionTo(peer) });
      await this.watch(peer.session);
      lost.throwIfAborted();
      this.state.set({ phase: 'away' });
      await sleep(this.timing.restartMs, lost);
    }
  }

  /** Stock firmware never answers, so after the longest start the probes slow down. */
  private async probe(lost: AbortSignal): Promise<Peer> {
    for (let { retryMs } = this.timing; ; retryMs = this.timing.slowProbeMs) {
      this.session = new Session(this.port, this.timing);
      const peer = await greet(this.session, { retryMs }).catch(() => undefined);
      lost.throwIfAborted();
      if (peer) return this.options.way === 'wifi' ? { ...peer, window: WIFI_WINDOW } : peer;
      await sleep(retryMs, lost);
    }
  }

  /** Resolves once the session is over. A display can restart or hang and keep its port. */
  private async watch(session: Session): Promise<void> {
    const { heartbeatMs, heartbeatPatienceMs: patienceMs } = this.timing;
    while (!session.ended.aborted) {
      try {
        await sleep(heartbeatMs, session.ended);
        if (session.idle) await session.request(Command.status, [], { patienceMs });
      } catch {
        // Either the session has ended, or the display has shown that it is alive.
      }
    }
  }

  private connectionTo(peer: Peer): Connection {
    if (this.display?.link.resume(peer)) return this.display.connection;
    // Work that was meant for one display must not carry on with another.
    void this.display?.connection.close(new Problem('connection/other-display', {}));
    const link = new Link(peer, this.timing.returnMs);
    const { way = 'usb' } = this.options;
    const connection = new Connection({
      way,
      get can() {
        return capabilitiesOf(link.peer, way);
      },
      get rdLink() {
        return rdLinkOf(link.peer);
      },
      model: peer.model,
      card: exactCard(new LinkCard(link)),
      control: new LinkControl(link),
      release: () => link.close(),
    });
    this.display = { link, connection };
    connection.closed.addEventListener('abort', () => {
      if (isProblem(connection.closed.reason, 'card/swapped')) this.connectAnew(link.peer);
    });
    return connection;
  }

  /** Another card in the same display is another connection too. */
  private connectAnew(peer: Peer): void {
    const state = this.state.value;
    this.display = undefined;
    if (state.phase !== 'connected') return;
    this.state.set({ ...state, connection: this.connectionTo(peer) });
  }
}

function ignoreAbort(signal: AbortSignal): (error: unknown) => void {
  return (error) => {
    if (error !== signal.reason) throw error;
  };
}
