import type { Card } from '../card/card.ts';
import { VARIABLES_FOLDER } from '../card/folders.ts';
import { writeWithFolders } from '../card/operations.ts';
import { joinPath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import { Problem } from '../support/problem.ts';
import { VersionedFile } from './versioned-file.ts';

const MAX_DISPLAY_NAME_LENGTH = 40;
export const DISPLAY_NAME_PATH = joinPath(VARIABLES_FOLDER, 'displayName.json');
export const NAME_FILE = new VersionedFile(DISPLAY_NAME_PATH, 1);

/** Empty where the display has no name. */
export async function readDisplayName(card: Card): Promise<string> {
  const { name } = await NAME_FILE.read(card);
  return typeof name === 'string' ? tidy(name).slice(0, MAX_DISPLAY_NAME_LENGTH) : '';
}

/** Sets `connection.name` from the card. It never rejects: screens report a card that fails. */
export async function loadDisplayName({ card, name }: Connection): Promise<void> {
  name.set(await readDisplayName(card).catch(() => name.value));
}

/** An empty name leaves the display unnamed. */
export async function saveDisplayName(connection: Connection, typed: string): Promise<void> {
  const name = tidy(typed);
  if (name.length > MAX_DISPLAY_NAME_LENGTH) {
    throw new Problem('settings/display-name-too-long', { max: MAX_DISPLAY_NAME_LENGTH });
  }
  const { path } = NAME_FILE;
  if (await NAME_FILE.isNewer(connection.card)) throw new Problem('settings/newer-file', { path });
  await writeWithFolders(connection.card, path, NAME_FILE.encode({ name }));
  connection.name.set(name);
}

function tidy(name: string): string {
  return name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
