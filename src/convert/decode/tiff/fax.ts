// The codes of fax machines, ITU-T T.4 and T.6, in which scanners save black and white.

import type { Size } from '../../images.ts';

// For runs of 0 to 63 pixels, then of 64, 128 and so on. In hexadecimal, with a 1 bit in front.
const WHITE_CODES = `
  135 47 17 18 1b 1c 1e 1f 33 34 27 28 48 43 74 75 6a 6b a7 8c 88 97 83 84 a8 ab 93 a4 98 102 103
  11a 11b 112 113 114 115 116 117 128 129 12a 12b 12c 12d 104 105 10a 10b 152 153 154 155 124 125
  158 159 15a 15b 14a 14b 132 133 134 3b 32 57 b7 136 137 164 165 168 167 2cc 2cd 2d2 2d3 2d4 2d5
  2d6 2d7 2d8 2d9 2da 2db 298 299 29a 58 29b`;
const BLACK_CODES = `
  437 a 7 6 b 13 12 23 45 44 84 85 87 104 107 218 417 418 408 867 868 86c 837 828 817 818 10ca
  10cb 10cc 10cd 1068 1069 106a 106b 10d2 10d3 10d4 10d5 10d6 10d7 106c 106d 10da 10db 1054 1055
  1056 1057 1064 1065 1052 1053 1024 1037 1038 1027 1028 1058 1059 102b 102c 105a 1066 1067 40f
  10c8 10c9 105b 1033 1034 1035 206c 206d 204a 204b 204c 204d 2072 2073 2074 2075 2076 2077 2052
  2053 2054 2055 205a 205b 2064 2065`;
const LONG_CODES = '808 80c 80d 1012 1013 1014 1015 1016 1017 101c 101d 101e 101f';

const [WHITE_RUNS, BLACK_RUNS] = [WHITE_CODES, BLACK_CODES].map((codes) => {
  const numbers = `${codes} ${LONG_CODES}`.match(/\w+/g)!.map((code) => Number.parseInt(code, 16));
  return new Map(numbers.map((code, at) => [code, at < 64 ? at : 64 * (at - 63)]));
});

/** How a change of colour follows from the row above. A number is how far it has moved. */
const MODES = new Map<number, number | 'two runs' | 'pass'>([
  [0b1_1, 0],
  [0b1_011, 1],
  [0b1_000011, 2],
  [0b1_0000011, 3],
  [0b1_010, -1],
  [0b1_000010, -2],
  [0b1_0000010, -3],
  [0b1_001, 'two runs'],
  [0b1_0001, 'pass'],
]);

const LONGEST_CODE = 13;
const ZEROS_IN_END_OF_LINE = 11;
/** A share of the rows. */
const MOST_GARBLED = 0.1;

/** Rows start on a whole byte, after an end-of-line code, or straight after the row before. */
export type FaxCoding = 'runs' | 'group 3' | 'group 3, 2D' | 'group 4';

/** Rows of a bit for each pixel, in which 1 is black. Fewer rows where the codes fail. */
export function expandFax(codes: Uint8Array, { width, height }: Size, coding: FaxCoding) {
  const stride = Math.ceil(width / 8);
  const bytes = new Uint8Array(stride * height);
  const reader = new CodeReader(codes);
  const hasLineEnds = coding.startsWith('group 3');
  // A row is the places where its colour changes. It starts white.
  let row: number[] = [];
  for (let y = 0, isGarbled = false, garbled = 0; y < height; y++) {
    if (coding === 'runs') reader.skipToByte();
    // Some writers leave them out.
    if (hasLineEnds && (isGarbled || reader.isAtLineEnd())) reader.skipLineEnd();
    const isRelative = coding === 'group 4' || (coding === 'group 3, 2D' && reader.bit() === 0);
    const next = isRelative ? readRelativeRow(reader, row, width) : readRuns(reader, width);
    // As on a fax machine, a row that was garbled on the line repeats the one before.
    isGarbled = !next;
    if (isGarbled && (!hasLineEnds || reader.isAtEnd() || ++garbled > MOST_GARBLED * height))
      return bytes.subarray(0, y * stride);
    row = next ?? row;
    for (let at = 0; at < row.length; at += 2) {
      const end = Math.min(row[at + 1] ?? width, width);
      for (let x = row[at]!; x < end; x++) bytes[y * stride + (x >> 3)]! |= 0x80 >> (x & 7);
    }
  }
  return bytes;
}

function readRuns(reader: CodeReader, width: number): number[] | undefined {
  const row: number[] = [];
  for (let x = 0; x < width;) row.push((x += reader.run(row.length % 2)));
  return row.at(-1) === width ? row : undefined;
}

function readRelativeRow(reader: CodeReader, above: number[], width: number): number[] | undefined {
  const row: number[] = [];
  let x = -1;
  for (let passed = 0; x < width;) {
    const colour = row.length % 2;
    while (above[passed]! <= x) passed++;
    // The next change in the row above that leaves the same colour.
    const next = passed + ((passed + colour) % 2);
    const mode = reader.code(MODES);
    if (mode === 'pass') x = above[next + 1] ?? width;
    else if (mode === 'two runs') {
      row.push((x = Math.max(0, x) + reader.run(colour)), (x += reader.run(1 - colour)));
    } else {
      const change = (above[next] ?? width) + (mode ?? NaN);
      row.push((x = change >= Math.max(0, x) ? change : NaN));
    }
  }
  return Number.isNaN(x) ? undefined : row;
}

class CodeReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  isAtEnd(): boolean {
    return this.at >= 8 * this.bytes.length;
  }

  bit(): number {
    return (this.bytes[this.at >>> 3]! >> (7 - (this.at++ & 7))) & 1;
  }

  /** Stays where it is if the table lacks what comes next. */
  code<Meaning>(table: Map<number, Meaning>): Meaning | undefined {
    const start = this.at;
    for (let code = 1; this.at - start < LONGEST_CODE && !this.isAtEnd();) {
      const meaning = table.get((code = 2 * code + this.bit()));
      if (meaning !== undefined) return meaning;
    }
    this.at = start;
    return undefined;
  }

  /** The length of a white (0) or black (1) run, or NaN. */
  run(colour: number): number {
    for (let length = 0; ;) {
      const part = this.code(colour ? BLACK_RUNS! : WHITE_RUNS!) ?? NaN;
      length += part;
      if (!(part >= 64)) return length;
    }
  }

  skipToByte(): void {
    this.at += -this.at & 7;
  }

  isAtLineEnd(): boolean {
    const start = this.at;
    while (!this.isAtEnd() && this.bit() === 0);
    const length = this.at - start;
    this.at = start;
    return length > ZEROS_IN_END_OF_LINE;
  }

  skipLineEnd(): void {
    for (let zeros = 0; !this.isAtEnd();) {
      if (this.bit() === 0) zeros++;
      else if (zeros >= ZEROS_IN_END_OF_LINE) return;
      else zeros = 0;
    }
  }
}
