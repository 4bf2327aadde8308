import { msg, str } from '@lit/localize';
import type { Connection } from '../../connection/connection.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** What is left to do after saving a setting. Only RdLink takes one up without a restart. */
export function whenItApplies({ can, rdLink, writeLock }: Connection): string {
  if (!can.writeDirectly) return msg('Download the zip to put it on the card.');
  if (rdLink) return '';
  const fromNextStart = msg('The display uses it from its next start.');
  // A write lock means the boot ROM, and so a cable.
  return writeLock ? `${fromNextStart} ${unplugRule()}` : fromNextStart;
}

/** `address` is what the display got by joining the network, if it was tried. */
export function describeSavedWifi(connection: Connection, name: string, address?: string): string {
  if (address !== undefined) {
    return msg(str`Wi-Fi saved. The display joined “${name}” and has the address ${address}.`);
  }
  return connection.rdLink
    ? `${msg('Wi-Fi saved. The display tries it at its next start.')} ${unplugRule()}`
    : `${msg('Wi-Fi saved.')} ${whenItApplies(connection)}`;
}
