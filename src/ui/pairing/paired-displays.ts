import { msg } from '@lit/localize';
import { DISPLAYS } from '../../displays/registry.ts';
import { PairedDisplays, type PairedDisplay } from '../../pairing/paired-displays.ts';

/** Not among the services, since the first screen does without. */
export const pairedDisplays = new PairedDisplays();

/** Its owner's name for it, or else its kind. */
export function nameOf({ name, hostName }: PairedDisplay): string {
  if (!hostName) return msg('Display from a link');
  const profile = DISPLAYS.find(({ id }) => hostName.startsWith(`${id}-`));
  return name || (profile?.name ?? hostName);
}
