import type { Card } from '../card/card.ts';
import { samePath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import { putFiles, type ClashQuestion } from '../files/incoming/put-files.ts';
import { followedFile } from '../player/follow.ts';
import { parsePlayerFile, serialiseProgramme, writeProgramme } from '../player/player-file.ts';
import { picturesOf, type Programme } from '../player/programme.ts';
import { writeLook } from '../settings/look/look.ts';
import { selectPicture, SELECTIONS } from '../settings/pictures/selection.ts';
import { prepareMode } from '../settings/look/switch-mode.ts';
import { saveTimeZone, type TimeZoneSetting } from '../settings/time-zones/time-zone.ts';
import { tryWifi } from '../settings/wifi/try-wifi.ts';
import { writeVariables } from '../settings/variables.ts';
import { saveWeather, type WeatherSettings } from '../settings/weather/weather.ts';
import { saveWifi } from '../settings/wifi/wifi.ts';
import { Problem, toProblemData, type ProblemData } from '../support/problem.ts';
import type { TransferJob } from '../transfers/transfer-queue.ts';
import type { Template } from './template.ts';

export interface SetUpResult {
  /** Present where the network was saved. It has an address where it was also tried. */
  wifi?: { address?: string };
  look?: 'shown' | 'on-card';
  /** Settings that the display refused, and for which it kept its own. */
  leftOut: ProblemData[];
}

/** Where the next card holds one of the template's pictures, if it does. */
type PictureFinder = (original: string) => { path: string; file: Uint8Array } | undefined;

/**
 * Copies a template to a display or card. Pictures go first, so that cancelling at a question
 * changes nothing, and no setting ever names a picture that has yet to arrive.
 */
export async function applyTemplate(
  connection: Connection,
  template: Template,
  askAboutClash: ClashQuestion,
  job: Partial<TransferJob> = {},
): Promise<SetUpResult> {
  const { card, can, control } = connection;
  const result: SetUpResult = { leftOut: [] };
  /** A setting that is refused does not hold up the others, but a failing card does. */
  const attempt = async (copy: () => Promise<unknown>) => {
    job.signal?.throwIfAborted();
    await copy().catch((error: unknown) => {
      if (!isRefusedSetting(error)) throw error;
      result.leftOut.push(toProblemData(error));
    });
  };

  const findPicture = await copyPictures(card, template, askAboutClash, job, result.leftOut);
  const { selections, programme, timeZone, weather, look, wifi } = template;
  for (const selection of SELECTIONS) {
    const original = selections[selection];
    const copy = original ? findPicture(original) : undefined;
    if (original !== '' && !copy) continue;
    await attempt(() => selectPicture(card, selection, copy?.path, { file: copy?.file }));
  }
  if (programme) await attempt(async () => writeProgramme(card, relocated(programme, findPicture)));
  if (timeZone) await attempt(() => copyTimeZone(card, timeZone));
  await attempt(() => copyWeather(card, weather));
  await control?.reloadSettings();
  if (look) {
    await attempt(async () => {
      if (can.writeDirectly && !can.setLook) await prepareMode(card, look.mode);
      const outcome = await writeLook(connection, look);
      if (outcome === 'left-out') throw new Problem('provisioning/look-not-set', {});
      result.look = outcome;
    });
  }
  if (wifi) {
    await attempt(async () => {
      const address = await tryWifi(connection, wifi, job.signal);
      await saveWifi(card, wifi);
      result.wifi = { address };
    });
  }
  return result;
}

async function copyPictures(
  card: Card,
  { pictures }: Template,
  askAboutClash: ClashQuestion,
  job: Partial<TransferJob>,
  leftOut: ProblemData[],
): Promise<PictureFinder> {
  const incoming = pictures.map(({ path, bytes }) => ({
    path,
    kind: 'file' as const,
    size: bytes.length,
    read: () => Promise.resolve(bytes),
  }));
  const { files } = await putFiles(card, incoming, askAboutClash, job);
  const arrived = files.filter(({ outcome }) => outcome !== 'skipped');
  const find: PictureFinder = (original) => {
    const path = arrived.find(({ wanted }) => samePath(wanted, original))?.path;
    const file = pictures.find((picture) => samePath(picture.path, original))?.bytes;
    return path && file ? { path, file } : undefined;
  };
  for (const { path } of pictures) {
    if (!find(path)) leftOut.push({ code: 'provisioning/skipped-picture', facts: { path } });
  }
  return find;
}

/** With each picture under its new path, and without those that did not arrive. */
function relocated(programme: Programme, findPicture: PictureFinder): Programme {
  const moves = picturesOf(programme).map((from) => ({ from, to: findPicture(from)?.path }));
  const followed = followedFile(serialiseProgramme(programme), moves);
  return followed ? parsePlayerFile(followed).programme : programme;
}

function copyTimeZone(card: Card, { rule, zone, verdict }: TimeZoneSetting): Promise<unknown> {
  // A rule that may stand for two places is copied with no zone's name, for the owner to settle.
  const isBareRule = verdict === 'doubtful' || (verdict === 'right' && !zone);
  return isBareRule
    ? writeVariables(card, { timeZone: rule })
    : saveTimeZone(card, zone?.name ?? rule);
}

function copyWeather(card: Card, weather: WeatherSettings): Promise<void> {
  const { key, city, country } = weather;
  return saveWeather(card, weather, { ...(key && { key }), ...(city && { city, country }) });
}

function isRefusedSetting(error: unknown): boolean {
  if (!(error instanceof Problem)) return false;
  const { code } = error as Problem;
  return /^(settings|player|provisioning)\//.test(code) && code !== 'settings/wifi-half-saved';
}
