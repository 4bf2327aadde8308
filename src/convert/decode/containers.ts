// Walks the structure of PNG, WebP, AVIF and HEIC files. A read past the end throws a RangeError.

/** A chunk or a box. `end` is what it claims, which may be past the end of the file. */
export interface Part {
  type: string;
  /** Where its content starts. */
  start: number;
  end: number;
}

export function tagAt(file: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((offset) => file.getUint8(at + offset)));
}

export function pngChunks(file: DataView): Generator<Part> {
  return parts(8, file.byteLength, (at) => ({
    type: tagAt(file, at + 4),
    end: at + 12 + file.getUint32(at),
  }));
}

export function webpChunks(file: DataView): Generator<Part> {
  return parts(12, file.byteLength, (at) => ({
    type: tagAt(file, at),
    end: at + 8 + 2 * Math.ceil(file.getUint32(at + 4, true) / 2),
  }));
}

/** The boxes of an AVIF or HEIC file at a path of types, such as `['moov', 'trak']`. */
export function heifBoxes(file: DataView, path: readonly string[]): Part[] {
  const inside = ({ type, start, end }: Part) => [
    // A meta box has a version before its children.
    ...boxesBetween(file, type === 'meta' ? start + 4 : start, end),
  ];
  return path.reduce(
    (boxes, wanted) => boxes.flatMap(inside).filter(({ type }) => type === wanted),
    [{ type: 'file', start: 0, end: file.byteLength }],
  );
}

/** Where the first item of a type, such as `Exif`, starts in an AVIF or HEIC file. */
export function heifItemStart(file: DataView, type: string): number | undefined {
  const [locations] = heifBoxes(file, ['meta', 'iloc']);
  const wanted = heifItemId(file, type);
  if (!locations || wanted === undefined) return undefined;
  const next = numbersFrom(file, locations.start);
  const version = next(4) >>> 24;
  const [sizes, idSize] = [next(2), version < 2 ? 2 : 4];
  const [offsetSize, lengthSize, baseSize] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  const indexSize = version > 0 ? sizes & 15 : 0;
  for (let items = next(idSize); items > 0; items--) {
    const id = next(idSize);
    const isInMeta = version > 0 && next(2) === 1;
    next(2); // Which file it is in.
    const [base, extents] = [next(baseSize), next(2)];
    if (id === wanted) {
      next(indexSize);
      const origin = isInMeta ? heifBoxes(file, ['meta', 'idat'])[0]?.start : 0;
      return origin === undefined ? undefined : origin + base + next(offsetSize);
    }
    next(extents * (indexSize + offsetSize + lengthSize));
  }
  return undefined;
}

function heifItemId(file: DataView, type: string): number | undefined {
  const [list] = heifBoxes(file, ['meta', 'iinf']);
  if (!list) return undefined;
  const first = list.start + (file.getUint8(list.start) === 0 ? 6 : 8);
  for (const { start } of boxesBetween(file, first, list.end)) {
    const idSize = file.getUint8(start) < 3 ? 2 : 4;
    if (tagAt(file, start + 6 + idSize) === type) return numbersFrom(file, start + 4)(idSize);
  }
  return undefined;
}

/** Reads big-endian numbers one after another, each of the size that is asked for. */
function numbersFrom(file: DataView, at: number): (bytes: number) => number {
  return (bytes) => {
    let value = 0;
    while (bytes-- > 0) value = 256 * value + file.getUint8(at++);
    return value;
  };
}

function boxesBetween(file: DataView, start: number, end: number): Generator<Part> {
  return parts(start, Math.min(end, file.byteLength), (at) => ({
    type: tagAt(file, at + 4),
    // Lengths of 0 and 1 are for a last box, which runs to the end of the file.
    end: file.getUint32(at) < 8 ? end : at + file.getUint32(at),
  }));
}

function* parts(from: number, to: number, read: (at: number) => Omit<Part, 'start'>) {
  for (let at = from; at + 8 <= to;) {
    const part = { ...read(at), start: at + 8 };
    yield part;
    at = part.end;
  }
}
