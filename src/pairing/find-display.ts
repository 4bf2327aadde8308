import type { NetworkPort } from '../link/network/network-port.ts';
import { isProblem, type ProblemCode } from '../support/problem.ts';
import { sleep } from '../support/time.ts';
import { isOnThisComputer } from './address.ts';
import { callDisplay, type Caller } from './call-display.ts';
import type { PairedDisplay } from './paired-displays.ts';

/** A display takes up to 6 s to notice that its cable, or its last caller, has gone. */
const TRIES_WHILE_TAKEN = 8;
const TAKEN_RETRY_MS = 1000;

/** After these, it may still be elsewhere. Those that tell the owner most come first. */
const NOT_THERE: ProblemCode[] = [
  'pairing/other-display',
  'pairing/name-blocked',
  'link/network-unreachable',
];

export interface Found {
  port: NetworkPort;
  address: string;
}

/** Tries its last address, then its mDNS name. Addresses get reused, so only the key counts. */
export async function findDisplay(
  caller: Caller,
  display: PairedDisplay,
  signal: AbortSignal,
): Promise<Found> {
  const failures: unknown[] = [];
  for (const address of addressesOf(display)) {
    try {
      const call = () => callDisplay(caller, display, address, signal);
      return { port: await onceFree(call, signal), address };
    } catch (error) {
      if (!isProblem(error, ...NOT_THERE)) throw error;
      failures.push(error);
    }
  }
  throw NOT_THERE.flatMap((code) => failures.filter((error) => isProblem(error, code)))[0]!;
}

/** Whether another address could cure this failure of `findDisplay`. */
export function mayHaveMoved(error: unknown): boolean {
  return isProblem(error, ...NOT_THERE, 'pairing/link-refused');
}

/** A virtual display is on no network, so nothing answers to its name. */
function addressesOf({ address, hostName }: PairedDisplay): Set<string> {
  return new Set(hostName && !isOnThisComputer(address) ? [address, hostName] : [address]);
}

async function onceFree(call: () => Promise<NetworkPort>, signal: AbortSignal) {
  for (let tries = 1; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const isTaken = isProblem(error, 'link/network-busy', 'link/network-cable');
      if (!isTaken || tries === TRIES_WHILE_TAKEN) throw error;
      await sleep(TAKEN_RETRY_MS, signal);
    }
  }
}
