import { msg, str } from '@lit/localize';
import type { Connection } from '../../connection/connection.ts';
import type { Selection } from '../../displays/modes.ts';
import { describeStepsLeft } from '../setup/closing-wording.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** What is left to do after saving a setting. Only RdLink takes one up without a restart. */
export function whenItApplies(connection: Connection, selection?: Selection): string {
  return connection.rdLink ? '' : describeStepsLeft(connection, selection);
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
