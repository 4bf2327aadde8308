import type { Cable } from '../connection/cable.ts';
import { LinkCable } from '../link/link-cable.ts';
import { Port } from '../link/ports/port.ts';
import { makeDemoCard } from './demo-card.ts';
import { DemoDisplay } from './demo-display.ts';

/** A cable to a display that lives in this page. Resolves in the phase 'listening'. */
export async function openDemoCable(): Promise<Cable> {
  const display = new DemoDisplay(await makeDemoCard());
  const reopen = async (signal: AbortSignal) => new Port(await display.startAgain(signal), {});
  return new LinkCable(new Port(await display.start(), {}), reopen, { way: 'demo' });
}
