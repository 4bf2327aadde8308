import type { Services } from '../services.ts';
import { PAIR, routeFor } from './routes.ts';

/** Moves a pairing link out of the address and the tab's history, before anything has loaded. */
export function takePairingLinks(window: Window, { pairingLink }: Services): void {
  const take = () => {
    const { hash } = window.location;
    if (routeFor(hash) !== PAIR || hash === PAIR.hash) return;
    window.history.replaceState(null, '', PAIR.hash);
    pairingLink.set(hash);
  };
  window.addEventListener('hashchange', take);
  take();
}
