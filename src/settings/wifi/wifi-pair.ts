// A network's name and password are one setting, but the firmware keeps them in two files.

import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { readIfPresent, removeIfPresent } from '../../card/operations.ts';
import { joinPath } from '../../card/path.ts';
import type { Credentials } from '../../connection/control.ts';
import { sameBytes, utf8, type Bytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import { Problem } from '../../support/problem.ts';
import { VersionedFile } from '../versioned-file.ts';
import { readSavedText } from '../../support/text/saved-text.ts';
import { putFile, readVariable, variablePath } from '../variables.ts';

/** Exists only while both files are being replaced, so that a cut between them shows. */
export const WIFI_CHANGE_PATH = joinPath(VARIABLES_FOLDER, 'wifiChange.json');

const CHANGE = new VersionedFile(WIFI_CHANGE_PATH, 1);
const NAME_PATH = variablePath('ssid');
const PASSWORD_PATH = variablePath('password');
const NOTHING = new Uint8Array();

/** A new name beside a password that was not saved with it. */
export interface MixedPair {
  /** The former content of ssid.txt (empty for none), if the password is still that network's. */
  previousName?: Bytes;
}

/**
 * A name or password without what an editor added to its file. Bytes in a legacy code page stay
 * as they are, because the router may use the same one.
 */
export function wifiValueIn(file: Uint8Array): Bytes {
  const { text, faults } = readSavedText(file);
  if (!faults.includes('code-page') || faults.includes('rtf')) return utf8(text);
  const body = file.subarray(faults.includes('byte-order-mark') ? 3 : 0);
  // With a character for each byte, `readSavedText` finds the line without decoding it.
  const spelt = Array.from(body, (byte) => String.fromCharCode(inPrivateUseArea(byte))).join('');
  return Uint8Array.from(readSavedText(utf8(spelt)).text, (each) => each.charCodeAt(0) & 0xff);
}

/** Moves a byte above ASCII to the private use area, where none counts as a space or line end. */
function inPrivateUseArea(byte: number): number {
  return byte < 0x80 ? byte : 0xe000 + byte;
}

/** The pair as its owner meant it. A half that is missing is empty. */
export async function readWifi(card: Card): Promise<Credentials> {
  const read = async (variable: 'ssid' | 'password') =>
    wifiValueIn((await readVariable(card, variable))?.bytes ?? NOTHING);
  return { name: await read('ssid'), password: await read('password') };
}

/**
 * Writes whichever halves differ, unchecked. If the second fails, the first is put back; if that
 * fails too, or the power goes, `findMixedPair` finds the result.
 */
export async function writeWifi(card: Card, { name, password }: Credentials): Promise<void> {
  const oldName = await readIfPresent(card, NAME_PATH);
  const oldPassword = await readIfPresent(card, PASSWORD_PATH);
  const keepsName = oldName && sameBytes(oldName, name);
  const keepsPassword = oldPassword && sameBytes(oldPassword, password);
  await card.makeFolder(VARIABLES_FOLDER);

  if (keepsName || keepsPassword) {
    if (!keepsName) await card.write(NAME_PATH, name);
    if (!keepsPassword) await card.write(PASSWORD_PATH, password);
  } else {
    const wasMixed = (await findMixedPair(card)) !== undefined;
    const change = {
      oldName: [...(oldName ?? NOTHING)],
      newName: [...name],
      // Left out where the old name and password are themselves no pair.
      oldCheck: wasMixed ? undefined : checkOf(oldPassword),
      newCheck: checkOf(password),
    };
    await card.write(CHANGE.path, CHANGE.encode(change));
    await card.write(NAME_PATH, name);
    await card.write(PASSWORD_PATH, password).catch(async (cause: unknown) => {
      if (wasMixed || !(await putOldPairBack(card, oldName, oldPassword))) {
        throw new Problem('settings/wifi-half-saved', {}, { cause });
      }
      throw cause;
    });
  }
  await removeIfPresent(card, CHANGE.path);
}

/** Only reads. A change file that it does not report is harmless, and may be removed. */
export async function findMixedPair(card: Card): Promise<MixedPair | undefined> {
  const { oldName, newName, oldCheck, newCheck } = await CHANGE.read(card);
  if (!Array.isArray(oldName) || !Array.isArray(newName)) return undefined;
  const name = await readIfPresent(card, NAME_PATH);
  const check = checkOf(await readIfPresent(card, PASSWORD_PATH));
  const nameIs = (bytes: unknown[]) => name && sameBytes(name, Uint8Array.from(bytes as number[]));
  if (nameIs(oldName) && oldCheck === undefined) return {};
  if (!nameIs(newName) || check === newCheck) return undefined;
  return { previousName: check === oldCheck ? Uint8Array.from(oldName) : undefined };
}

/** Resolves to whether the card holds the old pair again. */
async function putOldPairBack(card: Card, oldName?: Bytes, oldPassword?: Bytes): Promise<boolean> {
  try {
    // A write that reported failure may have arrived all the same.
    const password = await readIfPresent(card, PASSWORD_PATH);
    if (checkOf(password) !== checkOf(oldPassword)) await putFile(card, PASSWORD_PATH, oldPassword);
    await putFile(card, NAME_PATH, oldName);
    await card.remove(CHANGE.path);
    return true;
  } catch {
    return false;
  }
}

/** Enough bits to tell two passwords apart, and too few to work one out. */
function checkOf(password: Bytes = NOTHING): number {
  return crc32(password) & 0xffff;
}
