import { CardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import { parentOf } from '../card/path.ts';
import { StatusError } from '../link/link-errors.ts';
import { Command, Encoding, Status } from '../link/protocol/codes.ts';
import { MalformedMessage, u32 } from '../link/protocol/fields.ts';
import { crc32 } from '../support/crc32.ts';
import { readPath } from './card-commands.ts';
import { expandLz4 } from './lz4-expand.ts';
import type { Handlers } from './responder.ts';

interface PartialFile {
  path: string;
  crc: number;
  file: Uint8Array;
  received: number;
}

/** The commands that write a file. They share one unfinished upload. */
export function uploadCommands(card: Card): Handlers {
  let upload: PartialFile | undefined;
  const current = () => {
    if (!upload) throw new StatusError(Status.noUpload);
    return upload;
  };
  return {
    [Command.begin]: async (args) => {
      const [size, crc, path] = [args.u32(), args.u32(), readPath(args)];
      await checkTarget(card, path, size);
      const resumes = upload?.file.length === size && upload.crc === crc;
      upload = resumes
        ? { ...current(), path }
        : { path, crc, file: new Uint8Array(size), received: 0 };
      return [u32(upload.received)];
    },
    [Command.write]: (args) => {
      const [offset, encoding, data] = [args.u32(), args.u8(), args.rest()];
      if (offset === current().received) store(current(), encoding, data);
      return [u32(current().received)];
    },
    [Command.commit]: async () => {
      const { path, crc, file, received } = current();
      if (received < file.length) throw new MalformedMessage();
      upload = undefined;
      if (crc32(file) !== crc) throw new CardError('io', path);
      await card.write(path, file);
      return [];
    },
    [Command.cancel]: () => {
      upload = undefined;
      return [];
    },
  };
}

async function checkTarget(card: Card, path: string, size: number): Promise<void> {
  const folder = await card.stat(parentOf(path));
  if (folder?.kind !== 'folder') throw new CardError(folder ? 'not-a-folder' : 'not-found', path);
  if ((await card.stat(path))?.kind === 'folder') throw new CardError('not-a-file', path);
  if (size > ((await card.space())?.free ?? Infinity)) throw new CardError('full', path);
}

function store(upload: PartialFile, encoding: number, data: Uint8Array): void {
  const { file, received } = upload;
  if (encoding === Encoding.lz4) {
    upload.received = expandLz4(data, file, received);
  } else if (encoding === Encoding.plain && received + data.length <= file.length) {
    file.set(data, received);
    upload.received += data.length;
  } else {
    throw new MalformedMessage();
  }
}
