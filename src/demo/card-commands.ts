import { CardError } from '../card/card-error.ts';
import type { Card, CardEntry } from '../card/card.ts';
import { RDLINK_FOLDER } from '../card/folders.ts';
import { isWithin, splitPath } from '../card/path.ts';
import { Command, ENTRY_KINDS, FREE_SPACE_UNKNOWN } from '../link/protocol/codes.ts';
import { text, u32, u8, type FieldReader, type Fields } from '../link/protocol/fields.ts';
import { concatBytes } from '../support/bytes.ts';
import { crc32 } from '../support/crc32.ts';
import { LIMITS } from './limits.ts';
import type { Handlers } from './responder.ts';

/** The commands that look at a card or rearrange it. */
export function cardCommands(card: Card): Handlers {
  const entryAt = async (path: string) => {
    const entry = await card.stat(path);
    if (!entry) throw new CardError('not-found', path);
    return entry;
  };
  const done = (): Fields => [];
  return {
    [Command.stat]: async (args) => kindAndSize(await entryAt(readPath(args))),
    [Command.list]: async (args) => {
      const start = args.u32();
      return pageOf((await card.list(readPath(args))).slice(start));
    },
    [Command.read]: async (args) => {
      const range = { offset: args.u32(), length: Math.min(args.u16(), LIMITS.maxRead) };
      const path = readPath(args);
      return [u32((await entryAt(path)).size), await card.read(path, range)];
    },
    [Command.checksum]: async (args) => {
      const bytes = await card.read(readPath(args));
      return [u32(bytes.length), u32(crc32(bytes))];
    },
    [Command.makeFolder]: (args) => card.makeFolder(readPath(args)).then(done),
    [Command.remove]: (args) => card.remove(readPath(args)).then(done),
    [Command.rename]: (args) => card.rename(readPath(args), readPath(args)).then(done),
    [Command.space]: async () => {
      const { total = 0, free } = (await card.space()) ?? {};
      const kib = (bytes: number) => Math.floor(bytes / 1024);
      return [u32(kib(total)), u32(free === undefined ? FREE_SPACE_UNKNOWN : kib(free))];
    },
  };
}

export function readPath(args: FieldReader): string {
  const path = args.text();
  splitPath(path);
  if (isWithin(path, RDLINK_FOLDER)) throw new CardError('bad-path', path);
  return path;
}

function kindAndSize({ kind, size }: CardEntry): Fields {
  return [u8(ENTRY_KINDS.indexOf(kind)), u32(size)];
}

function pageOf(entries: CardEntry[]): Fields {
  const rows = [];
  let room = LIMITS.maxRead;
  for (const entry of entries) {
    const row = concatBytes([...kindAndSize(entry), text(entry.name)]);
    room -= row.length;
    if (room < 0) break;
    rows.push(row);
  }
  return [u8(Number(rows.length < entries.length)), ...rows];
}
