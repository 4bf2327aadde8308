// gifuct-js has an expander too, but a damaged code can send it round in circles until memory runs
// out, it cannot say how many pixels were really there, and it takes several times as long.

const WIDEST_CODE = 12;
const TABLE_SIZE = 2 ** WIDEST_CODE;

// Every string in the table stands somewhere in the expander's memory, so an entry just says where.
const starts = new Int32Array(TABLE_SIZE);
const lengths = new Int32Array(TABLE_SIZE);

/** The strings of one index, with which every table begins. */
const SINGLES = Uint8Array.from({ length: 256 }, (_, index) => index);
/** The last string may run past the end of the image, and is copied four bytes at a time. */
const OVERRUN = TABLE_SIZE + 4;
/** From this length, the built-in copy makes up for the cost of calling it. */
const LONG_STRING = 96;

export class LzwExpander {
  /** The singles, the codes and the indices, one after another. */
  private memory = new Uint8Array();

  /** Up to `count` palette indices, fewer where the codes fail. Valid until the next call. */
  expand(chunks: Uint8Array, codeSize: number, count: number): Uint8Array {
    const needed = SINGLES.length + chunks.length + count + OVERRUN;
    if (this.memory.length < needed) this.memory = new Uint8Array(needed + chunks.length);
    this.memory.set(SINGLES);
    let start = SINGLES.length;
    for (let at = 0, length; (length = chunks[at++]); at += length, start += length) {
      this.memory.set(chunks.subarray(at, at + length), start);
    }
    const end =
      codeSize < WIDEST_CODE ? expand(this.memory, codeSize, start, start + count) : start;
    return this.memory.subarray(start, end);
  }
}

/** Writes indices from `start`, where the codes end. Returns how far towards `end` they reach. */
function expand(memory: Uint8Array, codeSize: number, start: number, end: number): number {
  const view = new DataView(memory.buffer);
  const clearCode = 1 << codeSize;
  const endCode = clearCode + 1;
  for (let code = 0; code < clearCode; code++) starts[code] = code & 255;
  lengths.fill(1, 0, clearCode);
  let newest = endCode;
  let width = codeSize + 1;
  let read = SINGLES.length;
  let bit = 0;
  let to = start;

  while (to < end) {
    const code = (view.getInt32(read, true) >> bit) & ((1 << width) - 1);
    read += (bit + width) >> 3;
    bit = (bit + width) & 7;
    if (read + ((bit + 7) >> 3) > start || code === endCode || code > newest) break;
    if (code === clearCode) {
      newest = endCode;
      width = codeSize + 1;
      continue;
    }

    const from = starts[code]!;
    const last = lengths[code]! - 1;
    if (last >= LONG_STRING) memory.copyWithin(to, from, from + last);
    else {
      view.setInt32(to, view.getInt32(from, true), true);
      for (let at = 4; at < last; at += 4)
        view.setInt32(to + at, view.getInt32(from + at, true), true);
    }
    // The last index may be the first that this very copy wrote.
    memory[to + last] = memory[from + last]!;

    // The next entry is this string and whichever index follows it.
    if (newest < TABLE_SIZE - 1) {
      starts[++newest] = to;
      lengths[newest] = last + 2;
      if (newest === 1 << width) width++;
    }
    to += last + 1;
  }
  return Math.min(to, end);
}
