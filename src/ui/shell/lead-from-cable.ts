import { isHealthyStock } from '../../recovery/log/guidance.ts';
import type { LogWatch } from '../../recovery/log-watch.ts';
import type { Services } from '../services.ts';
import { RECOVERY, routeFor, SETUP, type Route } from './routes.ts';

/** Where to go on with a display that will not answer: Recovery is for trouble. */
export function routeForCable({ verdict, capture }: LogWatch): Route {
  return capture.value && isHealthyStock(verdict.value, capture.value.evidence) ? SETUP : RECOVERY;
}

/** Goes there once it is clear that RdLink will not answer, at most once for each cable. */
export function leadFromCable({
  connections,
  logWatch,
}: Pick<Services, 'connections' | 'logWatch'>): void {
  let decided = false;
  connections.state.subscribe(({ phase }) => {
    if (phase === 'idle') decided = false;
    else if (phase === 'connected') decided = true;
  });
  logWatch.verdict.subscribe(({ settled }) => {
    if (decided || !settled) return;
    decided = true;
    // Whoever is in Recovery has come for the log.
    if (routeFor(location.hash) !== RECOVERY) location.hash = routeForCable(logWatch).hash;
  });
}
