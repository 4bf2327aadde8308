import { msg, str } from '@lit/localize';
import type { Connection } from '../../../connection/connection.ts';
import type { PutFile, PutResult } from '../../../files/incoming/put-files.ts';
import type { SentPicture } from '../../../files/send-pictures.ts';
import { PICTURES_FOLDER } from '../../../settings/pictures/selection.ts';
import { explainData } from '../../messages/explain.ts';
import { plural } from '../../messages/format.ts';
import { describeShownPicture } from '../../messages/selection.ts';
import { describeStepsLeft } from '../../setup/closing-wording.ts';

export function describeSentPicture({ file, shown }: SentPicture, connection: Connection): string {
  const sent = shown ? describeShownPicture(shown) : msg(str`Sent to ${file.path}.`);
  return [sent, ...whyRenamed([file]), describeStepsLeft(connection, shown?.selection)].join(' ');
}

/** `failed` of the skipped files could not be converted, which has a notice of its own. */
export function describeSentPictures({ files }: PutResult, failed: number, connection: Connection) {
  const sent = files.filter(({ outcome }) => outcome !== 'skipped');
  const skipped = files.length - sent.length - failed;
  const sentences = [
    plural(sent.length, (count) => ({
      one: msg(str`Sent ${count} picture to ${PICTURES_FOLDER}.`),
      other: msg(str`Sent ${count} pictures to ${PICTURES_FOLDER}.`),
    })),
  ];
  if (skipped > 0) {
    sentences.push(
      plural(skipped, (count) => ({
        one: msg(str`${count} picture was skipped.`),
        other: msg(str`${count} pictures were skipped.`),
      })),
    );
  }
  return [...sentences, ...whyRenamed(sent), describeStepsLeft(connection)].join(' ');
}

function whyRenamed(files: readonly PutFile[]): string[] {
  return files
    .filter(({ renamed }) => renamed)
    .slice(0, 3)
    .flatMap(({ path, renamed }) => [
      explainData(renamed!).message,
      msg(str`So it was saved as ${path}.`),
    ]);
}
