import { NETWORK_PORT } from '../link/protocol/codes.ts';

/** Where a virtual display listens. The content security policy allows any port only there. */
const THIS_COMPUTER = '127.0.0.1';
const HOST_AND_PORT = /^(?:https?:\/\/)?([a-z\d][\w.-]{0,252})(?::(\d{1,5}))?\/?$/;

/** `HOST` or `HOST:PORT`, from what the owner typed or pasted. `undefined` where it is neither. */
export function parseAddress(text: string): string | undefined {
  const [, typedHost = '', port = NETWORK_PORT] =
    HOST_AND_PORT.exec(text.trim().toLowerCase()) ?? [];
  const host = tidyHost(typedHost);
  if (!host || Number(port) === NETWORK_PORT) return host;
  const isPort = Number(port) > 0 && Number(port) <= 0xffff;
  return host === THIS_COMPUTER && isPort ? `${host}:${Number(port)}` : undefined;
}

export function isOnThisComputer(address: string): boolean {
  return address.split(':')[0] === THIS_COMPUTER;
}

/** Whether a page at this host name is served by the device that shows it. */
export function isLocalhost(hostname: string): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}

/** A browser would take `192.168.1` and `192.168.1.010` for addresses that nobody meant. */
function tidyHost(host: string): string | undefined {
  if (host === 'localhost') return THIS_COMPUTER;
  if (!/^[\d.]*$/.test(host)) return host;
  const parts = host.split('.').map((part) => parseInt(part, 10));
  const isWhole = parts.length === 4 && parts[0] !== 0 && parts.every((part) => part <= 255);
  return isWhole ? parts.join('.') : undefined;
}
