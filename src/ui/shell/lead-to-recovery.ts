import type { Services } from '../services.ts';
import { RECOVERY } from './routes.ts';

/** Opens Recovery once it is clear that RdLink will not answer, at most once for each cable. */
export function leadToRecovery({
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
    location.hash = RECOVERY.hash;
  });
}
