import type { Card } from '../card/card.ts';
import { DISPLAY_NAME_PATH } from '../settings/display-name.ts';
import { MAX_VARIABLE_BYTES, variablePath } from '../settings/variables.ts';
import { crc32 } from '../support/crc32.ts';

/** Two cards often hold the same pictures, and differ only in these. */
const IDENTIFYING_PATHS = [
  DISPLAY_NAME_PATH,
  ...(['ssid', 'password', 'apiKey'] as const).map(variablePath),
];

export type CardCheck = () => Promise<boolean>;

/** Notes which card is in the reader now. The result tells whether it still is. */
export function rememberCard(card: Card): CardCheck {
  // A display notices a swap itself.
  if (card.slow) return () => Promise.resolve(true);
  const checks = IDENTIFYING_PATHS.map((path) => rememberFile(card, path));
  return async () => {
    if ((await Promise.all(checks.map((check) => check()))).every(Boolean)) return true;
    // This throws if there is no card at all, so that a pulled card is not called a swapped one.
    await card.stat('/');
    return false;
  };
}

/** A setting that the owner saves meanwhile is no sign of another card. */
function rememberFile(card: Card, path: string): CardCheck {
  const checksum = () =>
    card.read(path, { length: MAX_VARIABLE_BYTES }).then(crc32, () => undefined);
  const [remembered, changeCount] = [checksum(), card.changeCountAt?.(path)];
  return async () =>
    (await remembered) === (await checksum()) || card.changeCountAt?.(path) !== changeCount;
}
