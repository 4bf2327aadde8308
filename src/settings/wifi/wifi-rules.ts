import type { Credentials } from '../../connection/control.ts';
import { utf8 } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';

const MAX_NAME_BYTES = 32;
const MIN_PASSWORD_BYTES = 8;
const MAX_PASSWORD_BYTES = 63;
const RAW_KEY = /^[0-9a-f]{64}$/i;

/** The stock firmware draws a longer name past the edge of its bitmap. */
const MAX_STOCK_NAME_LENGTH = 11;

/** Bytes, or text that stands for its UTF-8. */
type Value = Uint8Array | string;

/** Why no Wi-Fi network can have this name, if that is so. */
export function networkNameProblem(name: Value): Problem | undefined {
  const { length } = bytesOf(name);
  if (length === 0) return new Problem('settings/network-name-empty', {});
  if (length > MAX_NAME_BYTES) {
    return new Problem('settings/network-name-too-long', { bytes: length, max: MAX_NAME_BYTES });
  }
  return controlCharacterProblem('name', name);
}

/** Why no Wi-Fi network can have this password, if that is so. An open network has none. */
export function passwordProblem(password: Value): Problem | undefined {
  const bytes = bytesOf(password);
  if (bytes.length === 0 || RAW_KEY.test(new TextDecoder().decode(bytes))) return undefined;
  if (bytes.length < MIN_PASSWORD_BYTES) {
    return new Problem('settings/password-too-short', { min: MIN_PASSWORD_BYTES });
  }
  if (bytes.length > MAX_PASSWORD_BYTES) {
    return new Problem('settings/password-too-long', { max: MAX_PASSWORD_BYTES });
  }
  return controlCharacterProblem('password', password);
}

export function credentialsProblem({ name, password }: Credentials): Problem | undefined {
  return networkNameProblem(name) ?? passwordProblem(password);
}

/** Allowed, and sometimes meant, but more often pasted by accident. */
export function hasOuterSpace(value: string): boolean {
  return value !== value.trim();
}

/** Whether firmware without RdLink would overwrite its own memory while drawing this name. */
export function upsetsStockFirmware(name: Value): boolean {
  const bytes = bytesOf(name);
  return bytes.length > MAX_STOCK_NAME_LENGTH || bytes.some((byte) => byte < 0x20 || byte > 0x7e);
}

function controlCharacterProblem(half: keyof Credentials, value: Value): Problem | undefined {
  // A legacy encoding's letters decode to U+FFFD, which is no control character.
  if (!/\p{Cc}/u.test(new TextDecoder().decode(bytesOf(value)))) return undefined;
  return new Problem('settings/invisible-character', { half });
}

function bytesOf(value: Value): Uint8Array {
  return typeof value === 'string' ? utf8(value) : value;
}
