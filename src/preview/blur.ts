/** A blurred copy of rows of R, G, B. Beyond the edges it is dark. More passes look rounder. */
export function blurred(
  field: Float32Array,
  width: number,
  radius: number,
  passes: number,
): Float32Array {
  const height = field.length / 3 / width;
  const result = field.slice();
  const turned = new Float32Array(field.length);
  for (let pass = 0; pass < passes; pass++) {
    blurRowsIntoColumns(result, turned, width, radius);
    blurRowsIntoColumns(turned, result, height, radius);
  }
  return result;
}

/** Blurs along the rows, and swaps rows with columns. So two calls blur both ways. */
function blurRowsIntoColumns(
  from: Float32Array,
  to: Float32Array,
  width: number,
  radius: number,
): void {
  const height = from.length / 3 / width;
  const share = 1 / (2 * radius + 1);
  for (let y = 0; y < height; y++) {
    for (let channel = 0; channel < 3; channel++) {
      const row = y * width * 3 + channel;
      let sum = 0;
      for (let x = -radius; x < width; x++) {
        if (x + radius < width) sum += from[row + (x + radius) * 3]!;
        if (x > radius) sum -= from[row + (x - radius - 1) * 3]!;
        if (x >= 0) to[(x * height + y) * 3 + channel] = sum * share;
      }
    }
  }
}
