import type { Card } from '../card/card.ts';
import { sizeOfFile } from '../card/operations.ts';
import { samePath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { Credentials } from '../connection/control.ts';
import { LIMITS } from '../files/limits.ts';
import { inSteps, totalSize } from '../files/progress.ts';
import { picturesOf, type Programme } from '../player/programme.ts';
import { isBlackPicture } from '../settings/pictures/black-picture.ts';
import { readCardSettings, type CardSettings } from '../settings/card-settings.ts';
import { readLook, type Look } from '../settings/look/look.ts';
import { SELECTIONS, selectionVariable, type Selections } from '../settings/pictures/selection.ts';
import type { TimeZoneSetting } from '../settings/time-zones/time-zone.ts';
import { readVariable } from '../settings/variables.ts';
import type { WeatherSettings } from '../settings/weather/weather.ts';
import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem, type ProblemData } from '../support/problem.ts';

/**
 * What "Set up another like this" carries. It holds secrets, so it lives only in memory.
 * What the source lacks is absent or empty here, and the next display keeps its own.
 */
export interface Template {
  /** The first display's name, which does not pass on. */
  name: string;
  wifi?: Credentials;
  timeZone?: TimeZoneSetting;
  weather: WeatherSettings;
  look?: Look;
  /** An empty path is "None". */
  selections: Selections;
  programme?: Programme;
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
  const { wifi, isWifiMixed, timeZone, weather, player } = settings;
  const look = await readLook(connection);
  const selections = await readChoices(card, settings);
  const programme = player.state === 'sound' ? player.programme : undefined;
  const paths = [...Object.values(selections), ...(programme ? picturesOf(programme) : [])];
  const { pictures, missing } = await readPictures(card, paths, job);

  const leftOut = missing.map((path): ProblemData => ({
    code: 'provisioning/missing-picture',
    facts: { path },
  }));
  if (isWifiMixed) leftOut.push({ code: 'provisioning/mixed-wifi', facts: {} });
  if (!look) leftOut.push({ code: 'provisioning/look-unknown', facts: {} });
  if (!programme && player.state !== 'absent') {
    leftOut.push({ code: 'provisioning/unreadable-player-file', facts: {} });
  }
  return {
    name: settings.name,
    wifi: wifi.name.length > 0 && !isWifiMixed ? wifi : undefined,
    timeZone: timeZone.rule ? timeZone : undefined,
    weather,
    look,
    selections,
    programme,
    pictures,
    leftOut,
  };
}

async function readChoices(card: Card, { selections }: CardSettings): Promise<Selections> {
  const choices: Selections = {};
  for (const selection of SELECTIONS) {
    const path = selections[selection];
    if (path) choices[selection] = isBlackPicture(path) ? '' : path;
    // An empty file is a choice that was cleared; no file is none made.
    else if (await readVariable(card, selectionVariable(selection))) choices[selection] = '';
  }
  return choices;
}

async function readPictures(card: Card, paths: string[], job: JobOptions) {
  const distinct = paths.filter(
    (path, at) => path && paths.findIndex((each) => samePath(each, path)) === at,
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
