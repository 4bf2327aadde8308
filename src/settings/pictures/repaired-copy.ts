import type { Card } from '../../card/card.ts';
import { safeName, unusedName } from '../../card/names.ts';
import { joinPath, nameOf, parentOf } from '../../card/path.ts';
import { padRdc, repairRdc } from '../../rdc/repair.ts';
import type { JobOptions } from '../../support/job.ts';

/** Puts a copy that any mode can show beside a picture, replacing nothing. Resolves to its path. */
export async function writeRepairedCopy(
  card: Card,
  original: string,
  job: JobOptions,
): Promise<string> {
  const file = padRdc(repairRdc(await card.read(original, job)));
  const folder = parentOf(original);
  const taken = (await card.list(folder, job)).map(({ name }) => name);
  const path = joinPath(folder, unusedName(safeName(nameOf(original), 'file'), taken));
  await card.write(path, file, job);
  return path;
}
