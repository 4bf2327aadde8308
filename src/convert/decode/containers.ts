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
    ...parts(type === 'meta' ? start + 4 : start, Math.min(end, file.byteLength), (at) => ({
      type: tagAt(file, at + 4),
      // Lengths of 0 and 1 are for a last box, which runs to the end of the file.
      end: file.getUint32(at) < 8 ? end : at + file.getUint32(at),
    })),
  ];
  return path.reduce(
    (boxes, wanted) => boxes.flatMap(inside).filter(({ type }) => type === wanted),
    [{ type: 'file', start: 0, end: file.byteLength }],
  );
}

function* parts(from: number, to: number, read: (at: number) => Omit<Part, 'start'>) {
  for (let at = from; at + 8 <= to;) {
    const part = { ...read(at), start: at + 8 };
    yield part;
    at = part.end;
  }
}
