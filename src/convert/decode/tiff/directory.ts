import { viewOf } from '../../../support/bytes.ts';
import { unsupported } from '../problems.ts';

const TAGS = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colourModel: 262,
  fillOrder: 266,
  stripStarts: 273,
  orientation: 274,
  samples: 277,
  stripHeight: 278,
  stripLengths: 279,
  planes: 284,
  faxOptions: 292,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileStarts: 324,
  tileLengths: 325,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  jpegStart: 513,
  profile: 34675,
};

type Tag = keyof typeof TAGS;

/** The bytes in a value of each type that is a whole number: BYTE, SHORT, LONG and UNDEFINED. */
const SIZES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };

/** The tags of a TIFF file's first page. A read past the end of the file throws a RangeError. */
export class Directory {
  readonly littleEndian: boolean;
  private readonly file: DataView;
  /** Where each tag's entry is. */
  private readonly entries = new Map<number, number>();

  constructor(bytes: Uint8Array) {
    this.file = viewOf(bytes);
    this.littleEndian = bytes[0] === 0x49;
    if (this.numberAt(2, 2) !== 42) throw unsupported('BigTIFF');
    const start = this.numberAt(4, 4);
    for (let entry = this.numberAt(start, 2) - 1; entry >= 0; entry--) {
      const at = start + 2 + 12 * entry;
      this.entries.set(this.numberAt(at, 2), at);
    }
  }

  has(tag: Tag): boolean {
    return this.entries.has(TAGS[tag]);
  }

  value(tag: Tag, usual: number): number {
    return this.values(tag)[0] ?? usual;
  }

  values(tag: Tag): number[] {
    const at = this.entries.get(TAGS[tag]);
    const size = at && SIZES[this.numberAt(at + 2, 2)];
    if (!size) return [];
    const count = this.numberAt(at + 4, 4);
    const start = count * size <= 4 ? at + 8 : this.numberAt(at + 8, 4);
    if (start + count * size > this.file.byteLength) throw new RangeError('A tag is cut short.');
    return Array.from({ length: count }, (_, index) => this.numberAt(start + index * size, size));
  }

  private numberAt(at: number, size: number): number {
    const { file, littleEndian } = this;
    if (size === 1) return file.getUint8(at);
    return size === 2 ? file.getUint16(at, littleEndian) : file.getUint32(at, littleEndian);
  }
}
