/** Runs `measure` so many times, one after the other. */
export async function repeated(count, measure) {
  const results = [];
  while (results.length < count) results.push(await measure());
  return results;
}

/** Of an odd number of figures. */
export function median(figures) {
  return figures.toSorted((a, b) => a - b)[(figures.length - 1) / 2];
}
