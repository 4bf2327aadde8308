import { readIfPresent } from '../../card/operations.ts';
import type { Connection } from '../../connection/connection.ts';
import type { Credentials } from '../../connection/control.ts';
import { variablePath } from '../../settings/variables.ts';
import { readWifi } from '../../settings/wifi/wifi-pair.ts';
import { sameBytes, type Bytes } from '../../support/bytes.ts';

export type WifiHalf = keyof Credentials;

export const WIFI_PATHS: Record<WifiHalf, string> = {
  name: variablePath('ssid'),
  password: variablePath('password'),
};
export const WIFI_HALVES: readonly WifiHalf[] = ['name', 'password'];

/** A backup's Wi-Fi, where it is not what the card has. */
export interface WifiPlan {
  /** The pair on the card, as its owner meant it. */
  present: Credentials;
  /** The two files as they are. */
  files: Partial<Credentials>;
  restored: Partial<Credentials>;
  /** What the backup lacks. Unless the owner types it, the card keeps its own pair. */
  missing?: WifiHalf;
  /** The card is known to have no pair to keep, and half of one is then better than none. */
  hasNoWifi?: boolean;
}

export async function planWifi(
  { card, can }: Connection,
  inBackup: Partial<Credentials>,
): Promise<WifiPlan | undefined> {
  // A backup with no network says nothing about Wi-Fi, and must not take a display off its own.
  const name = inBackup.name?.length ? inBackup.name : undefined;
  const password = name || inBackup.password?.length ? inBackup.password : undefined;
  if (!name && !password) return undefined;

  const present = await readWifi(card);
  const files = {
    name: await readIfPresent(card, WIFI_PATHS.name),
    password: await readIfPresent(card, WIFI_PATHS.password),
  };
  if (name && password) {
    const plan = { present, files, restored: { name, password } };
    return changedHalves(plan, plan.restored).length > 0 ? plan : undefined;
  }
  const [half, missing] = name ? (['name', 'password'] as const) : (['password', 'name'] as const);
  const value = (name ?? password)!;
  if (!sameBytes(value, present[half])) {
    const hasNoWifi = can.seeCard && present.name.length + present.password.length === 0;
    return { present, files, restored: { [half]: value }, missing, hasNoWifi };
  }
  // It is the card's own network, so at most an editor's marks need to go.
  const isClean = files[half] && sameBytes(files[half], value);
  return isClean ? undefined : { present, files, restored: present };
}

/** The pair to write, given what the owner typed for the missing half. */
export function pairToWrite(plan: WifiPlan, typed?: Bytes): Credentials | undefined {
  const { present, restored, missing } = plan;
  if (!missing) return restored as Credentials;
  if (typed?.length) return { ...restored, [missing]: typed } as Credentials;
  return plan.hasNoWifi ? { ...present, ...restored } : undefined;
}

export function changedHalves(
  { files }: Pick<WifiPlan, 'files'>,
  pair: Partial<Credentials>,
): WifiHalf[] {
  return WIFI_HALVES.filter((half) => {
    const [old, wanted] = [files[half], pair[half]];
    return wanted && !(old && sameBytes(old, wanted));
  });
}
