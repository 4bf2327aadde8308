import { openNetworkPort, type NetworkPort } from '../link/network/network-port.ts';
import { isProblem, Problem } from '../support/problem.ts';
import { isLocalhost, isOnThisComputer } from './address.ts';
import type { PairedDisplay } from './paired-displays.ts';

/** How long a call waits while the browser may be asking the owner for permission. */
const PROMPT_MS = 30_000;
/** What a browser can know to be on the local network before it calls. A router's names are not. */
const IS_LOCAL = /^[\d.:]+$|\.local$/;

/** What calling a display takes from the page. */
export interface Caller {
  WebSocket: typeof WebSocket;
  location: Pick<Location, 'protocol' | 'hostname'>;
  navigator: { permissions: Pick<Permissions, 'query'> };
}

/** One try at one address. A socket never says why it failed, so this works that out. */
export async function callDisplay(
  caller: Caller,
  display: PairedDisplay,
  address: string,
  signal: AbortSignal,
): Promise<NetworkPort> {
  const mayBeAsked = (await accessTo(address, caller)) === 'prompt';
  const timing = mayBeAsked ? { handshakeMs: PROMPT_MS } : {};
  try {
    const port = await openNetworkPort(caller.WebSocket, address, display.key, { signal, timing });
    // A port that nobody holds would keep the display busy until the page is closed.
    if (signal.aborted) await port.close();
    signal.throwIfAborted();
    return port;
  } catch (error) {
    if (isProblem(error, 'link/network-wrong-key') && error.facts.hostName !== display.hostName) {
      throw new Problem(display.hostName ? 'pairing/other-display' : 'pairing/link-refused', {
        address,
      });
    }
    const access = await accessTo(address, caller);
    if (
      isProblem(error, 'link/network-unsupported') &&
      access !== 'never' &&
      !IS_LOCAL.test(address)
    ) {
      throw new Problem('pairing/name-blocked', { address });
    }
    if (!isProblem(error, 'link/network-unreachable')) throw error;
    if (access === 'denied') throw new Problem('pairing/denied', {});
    if (access === 'never') throw new Problem('link/network-unsupported', {});
    // The display hangs up on a caller that the browser's question has kept waiting.
    if (mayBeAsked && access === 'granted') return callDisplay(caller, display, address, signal);
    throw error;
  }
}

/** An https page needs a permission for `ws:`. Browsers that have none block it, some silently. */
async function accessTo(
  address: string,
  { location, navigator }: Caller,
): Promise<PermissionState | 'never'> {
  if (location.protocol !== 'https:' || isLocalhost(location.hostname)) return 'granted';
  const isLoopback = isOnThisComputer(address);
  const name = (isLoopback ? 'loopback-network' : 'local-network') as PermissionName;
  try {
    return (await navigator.permissions.query({ name })).state;
  } catch {
    return isLoopback ? 'granted' : 'never';
  }
}
