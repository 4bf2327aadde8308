import type { Card } from '../card/card.ts';
import { samePath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import { putFiles, type ClashQuestion } from '../files/incoming/put-files.ts';
import { SETTING_ROWS, SETTINGS } from '../settings/card-settings.ts';
import { writeLook } from '../settings/look/look.ts';
import { prepareMode } from '../settings/look/switch-mode.ts';
import type { Target } from '../settings/setting.ts';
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

type PictureFinder = Target['findPicture'];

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
  const target = { connection, signal: job.signal, findPicture, attempt };
  const { copies, look } = template;
  for (const [name, { copy }] of SETTING_ROWS) {
    if (copy && copies[name] && name !== 'wifi')
      await attempt(() => copy.give(copies[name], target));
  }
  await control?.reloadSettings();
  if (look) {
    await attempt(async () => {
      if (can.writeDirectly && !can.setLook) await prepareMode(card, look.mode);
      const outcome = await writeLook(connection, look);
      if (outcome === 'left-out') throw new Problem('provisioning/look-not-set', {});
      result.look = outcome;
    });
  }
  // The network comes last, since trying it takes long and may be cancelled.
  const { wifi } = copies;
  if (wifi) await attempt(async () => (result.wifi = await SETTINGS.wifi.copy?.give(wifi, target)));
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

function isRefusedSetting(error: unknown): boolean {
  if (!(error instanceof Problem)) return false;
  const { code } = error as Problem;
  return /^(settings|player|provisioning)\//.test(code) && code !== 'settings/wifi-half-saved';
}
