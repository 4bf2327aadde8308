import type { Card } from '../card/card.ts';
import { sizeOfFile } from '../card/operations.ts';
import { samePath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import { LIMITS } from '../files/limits.ts';
import { inSteps, totalSize } from '../files/progress.ts';
import { readCardSettings, SETTING_ROWS, type SettingCopies } from '../settings/card-settings.ts';
import { readDisplayName } from '../settings/display-name.ts';
import { readLook, type Look } from '../settings/look/look.ts';
import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem, type ProblemData } from '../support/problem.ts';

/**
 * What "Set up another like this" carries. It holds secrets, so it lives only in memory.
 * What the source lacks is absent here, and the next display keeps its own.
 */
export interface Template {
  /** The first display's name, which does not pass on. */
  name: string;
  copies: SettingCopies;
  look?: Look;
  pictures: { path: string; bytes: Bytes }[];
  /** What the source has, or should have, but that cannot be carried. */
  leftOut: ProblemData[];
}

/** Reads the saved settings and their pictures. It reports its progress in bytes. */
export async function readTemplate(
  connection: Connection,
  localZone: string,
  job: JobOptions = {},
  card: Card = connection.card,
): Promise<Template> {
  const settings = await readCardSettings(card, localZone);
  const look = await readLook(connection);
  const leftOut: ProblemData[] = [];
  const origin = { card, leaveOut: (reason: ProblemData) => void leftOut.push(reason) };
  const copies: Record<string, unknown> = {};
  const paths = [];
  for (const [name, { copy }] of SETTING_ROWS) {
    copies[name] = await copy?.take(settings[name], origin);
    if (copies[name]) paths.push(...(copy?.pictures?.(copies[name]) ?? []));
  }
  const { pictures, missing } = await readPictures(card, paths, job);
  for (const path of missing)
    leftOut.push({ code: 'provisioning/missing-picture', facts: { path } });
  if (!look) leftOut.push({ code: 'provisioning/look-unknown', facts: {} });
  return { name: await readDisplayName(card), copies, look, pictures, leftOut };
}

async function readPictures(card: Card, paths: string[], job: JobOptions) {
  const distinct = paths.filter(
    (path, at) => paths.findIndex((each) => samePath(each, path)) === at,
  );
  const found = [];
  const missing = [];
  for (const path of distinct) {
    const size = await sizeOfFile(card, path);
    if (size !== undefined) found.push({ path, size });
    else missing.push(path);
  }
  const bytes = totalSize(found);
  if (bytes > LIMITS.fileBytes) {
    throw new Problem('provisioning/too-large', { bytes, limitBytes: LIMITS.fileBytes });
  }
  const step = inSteps(job, bytes);
  const pictures = [];
  for (const { path, size } of found)
    pictures.push({ path, bytes: await card.read(path, step(size)) });
  return { pictures, missing };
}
