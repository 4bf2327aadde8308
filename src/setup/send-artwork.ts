import type { CardPicture } from '../artwork/catalogue.ts';
import { artworkFile } from '../artwork/draw.ts';
import { nameOf } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import { cardDisplayFor } from '../displays/registry.ts';
import { sendPicture, type SentPicture } from '../files/send-pictures.ts';
import type { Phrase } from '../support/phrase.ts';
import type { TransferQueue } from '../transfers/transfer-queue.ts';

/** Sends one of our pictures, and selects it as the image. An owner's file of its name stays. */
export function sendArtwork(
  { path, artwork }: CardPicture,
  send: { connection: Connection; transfers: TransferQueue; label: Phrase },
): Promise<SentPicture> {
  const draw = () => artworkFile(artwork, cardDisplayFor(send.connection.model));
  const onClash = () => Promise.resolve({ choice: 'keep-both', forRest: true } as const);
  return sendPicture(nameOf(path), draw, 'image', { ...send, onClash });
}
