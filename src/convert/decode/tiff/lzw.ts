const CLEAR_CODE = 256;
const END_CODE = 257;
const WIDEST_CODE = 12;
const TABLE_SIZE = 2 ** WIDEST_CODE;

/** Up to `count` bytes, fewer where the codes fail. */
export function expandLzw(codes: Uint8Array, count: number): Uint8Array {
  // Before TIFF 6.0, codes were packed from the lowest bit, and grew wider one code later.
  const isOldStyle = codes[0] === 0 && (codes[1]! & 1) === 1;
  const bytes = new Uint8Array(count);
  // Each string of the table stands in `bytes`, and ends with the first byte of the next.
  const starts = new Uint32Array(TABLE_SIZE + 1);
  let [newest, width, to] = [END_CODE, 9, 0];

  for (let bit = 0; to < count && bit + width <= 8 * codes.length;) {
    const at = Math.floor(bit / 8);
    const window = isOldStyle
      ? (codes[at]! | (codes[at + 1]! << 8) | (codes[at + 2]! << 16)) >> (bit % 8)
      : ((codes[at]! << 16) | (codes[at + 1]! << 8) | codes[at + 2]!) >> (24 - width - (bit % 8));
    const code = window & ((1 << width) - 1);
    bit += width;
    if (code === END_CODE || code > newest) break;
    if (code === CLEAR_CODE) {
      [newest, width] = [END_CODE, 9];
      continue;
    }
    if (newest < TABLE_SIZE) starts[++newest] = to;
    if (newest + (isOldStyle ? 0 : 1) === 1 << width && width < WIDEST_CODE) width++;
    if (code < CLEAR_CODE) bytes[to++] = code;
    else for (let from = starts[code]!; from <= starts[code + 1]!;) bytes[to++] = bytes[from++]!;
  }
  return bytes.subarray(0, to);
}
