import type { Cable, CableState, Search } from '../connection/cable.ts';
import type { Connection } from '../connection/connection.ts';
import { LinkCable } from '../link/link-cable.ts';
import type { NetworkPort } from '../link/network/network-port.ts';
import { loadDisplayName } from '../settings/display-name.ts';
import { Problem } from '../support/problem.ts';
import { Emitter, Store } from '../support/store.ts';
import { sleep, withTimeout } from '../support/time.ts';
import { untilAborted } from '../support/until-aborted.ts';
import { parseAddress } from './address.ts';
import type { Caller } from './call-display.ts';
import { findDisplay, type Found } from './find-display.ts';
import type { PairedDisplay, PairedDisplays } from './paired-displays.ts';

const HELLO_MS = 15_000;
const FIRST_RETRY_MS = 500;
/** Browsers hold back a page whose sockets fail often. */
const LONGEST_RETRY_MS = 4000;

/** The Wi-Fi link to one paired display. After a drop it looks for the display until closed. */
export class WifiCable implements Cable, Search {
  private readonly link: LinkCable;
  private display: PairedDisplay & { hostName: string };
  private latest?: Connection;

  /** Never `listening`, and without USB ids: there is no log to hear. */
  readonly state = new Store<CableState>({ phase: 'away' });
  readonly log = new Emitter<Uint8Array>();
  readonly search: Search = this;
  readonly trouble = new Store<unknown>(undefined);

  private constructor(
    private readonly caller: Caller,
    private readonly displays: PairedDisplays,
    display: PairedDisplay,
    { port, address }: Found,
  ) {
    this.display = { ...display, address, hostName: port.hostName };
    this.link = new LinkCable(port, (signal) => this.findAgain(signal), { way: 'wifi' });
    this.link.state.subscribe((state) => this.follow(state));
  }

  /** Resolves once the display has answered. Only then is a link's key kept as that display's. */
  static async open(
    caller: Caller,
    displays: PairedDisplays,
    display: PairedDisplay,
    signal: AbortSignal,
  ): Promise<WifiCable> {
    const found = await findDisplay(caller, display, signal);
    // A browser that stores nothing has said so when the link was opened, and can still connect.
    if (!display.hostName) await displays.keepProven(display, found.port.hostName).catch(() => {});
    const cable = new WifiCable(caller, displays, display, found);
    const answered = new Promise((resolve) => cable.state.subscribe(resolve));
    try {
      const silent = () => new Problem('link/network-unreachable', {});
      await withTimeout(untilAborted(answered, signal), HELLO_MS, silent);
      return cable;
    } catch (error) {
      await cable.close();
      throw error;
    }
  }

  get address(): string {
    return this.display.address;
  }

  tryAddress(address: string): void {
    this.display = { ...this.display, address };
    this.trouble.set(undefined);
  }

  close(): Promise<void> {
    return this.link.close();
  }

  private follow(state: CableState): void {
    if (state.phase === 'connected') {
      this.state.set({ phase: 'connected', connection: state.connection });
      // The next visit then only takes longer to find it, or lists it under an older name.
      this.remember(state.connection).catch(() => {});
    } else if (this.state.value.phase !== 'away') {
      this.state.set({ phase: 'away' });
    }
  }

  private async remember(connection: Connection): Promise<void> {
    const { hostName } = this.display;
    if (connection !== this.latest) {
      connection.name.subscribe(
        (name) => void this.displays.update(hostName, { name }).catch(() => {}),
      );
    }
    this.latest = connection;
    if (this.display.address === hostName) {
      // A number is quicker than the name, and works on networks that drop mDNS.
      const { wifi } = await connection.control!.status();
      this.display = { ...this.display, address: parseAddress(wifi.address) ?? hostName };
    }
    await loadDisplayName(connection);
    const { address } = this.display;
    await this.displays.update(hostName, { address, name: connection.name.value });
  }

  private async findAgain(signal: AbortSignal): Promise<NetworkPort> {
    for (let waitMs = FIRST_RETRY_MS; ; waitMs = Math.min(2 * waitMs, LONGEST_RETRY_MS)) {
      const { display } = this;
      try {
        const { port, address } = await findDisplay(this.caller, display, signal);
        this.display = { ...display, address };
        this.trouble.set(undefined);
        return port;
      } catch (error) {
        signal.throwIfAborted();
        // The owner has given another address meanwhile.
        if (display !== this.display) continue;
        this.trouble.set(error);
        await sleep(waitMs, signal);
      }
    }
  }
}
