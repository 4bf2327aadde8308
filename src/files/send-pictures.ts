import { joinPath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { Selection } from '../displays/modes.ts';
import { PICTURES_FOLDER } from '../settings/selection.ts';
import { showPicture, type ShownPicture } from '../settings/show-picture.ts';
import type { JobOptions } from '../support/job.ts';
import { fromProblemData } from '../support/problem.ts';
import type { TransferJob } from '../transfers/transfer-queue.ts';
import type { Incoming } from './incoming/plan-writes.ts';
import {
  putFiles,
  type ClashQuestion,
  type PutFile,
  type PutResult,
} from './incoming/put-files.ts';

interface Send {
  connection: Connection;
  onClash: ClashQuestion;
  job: TransferJob;
}

export interface SentPicture {
  file: PutFile;
  /** Absent where it was sent as a file only. */
  shown?: ShownPicture;
}

/** Converts and sends one picture. With a `selection`, it also selects it and switches the mode. */
export async function sendPicture(
  fileName: string,
  convert: (job: JobOptions) => Promise<Uint8Array>,
  selection: Selection | undefined,
  { connection, onClash, job }: Send,
): Promise<SentPicture> {
  let bytes: Uint8Array | undefined;
  const picture = incoming(fileName, async (job) => (bytes = await convert(job)));
  const { files, leftOut } = await putFiles(connection.card, [picture], onClash, job);
  const [file] = files;
  if (!file) throw fromProblemData(leftOut[0]!.reason);
  return { file, shown: selection && (await showPicture(connection, selection, file.path, bytes)) };
}

/**
 * Sends several pictures. `convertAll` is told the order in which they are needed, so that it can
 * work ahead. It yields a file for each in turn, or `undefined` for one that failed.
 */
export async function sendPictures<Picture>(
  pictures: readonly { fileName: string; picture: Picture }[],
  convertAll: (inOrder: Picture[]) => AsyncGenerator<Uint8Array | undefined, void>,
  { connection, onClash, job }: Send,
): Promise<PutResult> {
  let converted: ReturnType<typeof convertAll> | undefined;
  const next = async () => (await converted!.next()).value ?? undefined;
  const sources = new Map(
    pictures.map(({ fileName, picture }) => [incoming(fileName, next), picture]),
  );
  const onOrder = (order: readonly Incoming[]) => {
    converted = convertAll(order.map((each) => sources.get(each)!));
  };
  try {
    return await putFiles(connection.card, [...sources.keys()], onClash, { ...job, onOrder });
  } finally {
    await converted?.return();
  }
}

function incoming(fileName: string, read: Incoming['read']): Incoming {
  return { path: joinPath(PICTURES_FOLDER, fileName), kind: 'file', read };
}
