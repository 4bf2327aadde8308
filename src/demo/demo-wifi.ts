import type { JoinResult, WifiStatus } from '../connection/control.ts';

/** The demo's radio knows only UTF-8, so its names and passwords are text. */
export interface TypedCredentials {
  name: string;
  password: string;
}

/** Its password opens every locked network here. */
export const HOME: TypedCredentials = { name: 'Workshop', password: 'sunflower' };

const OUT_OF_REACH = 'Garden shed';
const ADDRESS = '192.168.1.56';

export const NETWORKS = [
  { name: HOME.name, signal: -48, secured: true },
  { name: `The password is ${HOME.password}`, signal: -57, secured: true },
  { name: 'Living room', signal: -66, secured: true },
  { name: HOME.name, signal: -72, secured: true },
  { name: 'Café Orbit guests', signal: -74, secured: false },
  { name: OUT_OF_REACH, signal: -91, secured: true },
];

/** Visitors type in their own network, so one that is not listed always lets the display in. */
export function tryNetwork({ name, password }: TypedCredentials): JoinResult {
  if (name === OUT_OF_REACH) return { joined: false, reason: 'not-found' };
  const locked = NETWORKS.some((network) => network.name === name && network.secured);
  if (locked && password !== HOME.password) return { joined: false, reason: 'wrong-password' };
  return { joined: true, address: ADDRESS };
}

/** As stock firmware does, the display opens its own network where it cannot join one. */
export function wifiAtStart(saved: TypedCredentials): WifiStatus {
  const result = saved.name === '' ? undefined : tryNetwork(saved);
  return result?.joined
    ? { state: 'connected', network: saved.name, address: result.address }
    : { state: 'access-point', network: 'RD56c', address: '192.168.4.1' };
}
