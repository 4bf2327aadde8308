import { viewOf, type Bytes } from '../../support/bytes.ts';
import { LIMITS } from '../limits.ts';
import { heifBoxes, pngChunks, webpChunks } from './containers.ts';
import type { Format } from './sniff.ts';

/** What is left of an animation that is cut short, in a form that `ImageDecoder` accepts. */
export interface Salvage {
  data: Bytes;
  wholeFrames: number;
}

/** Gives nothing for a file that is complete. */
export function salvage(data: Bytes, format: Format): Salvage | undefined {
  return (format === 'PNG' ? salvagePng : format === 'WebP' ? salvageWebp : salvageAvif)(data);
}

function salvagePng(data: Bytes): Salvage | undefined {
  const chunks = [...pngChunks(viewOf(data))];
  if (chunks.some(({ type }) => type === 'IEND')) return undefined;
  // A frame is known to be whole once the next has begun.
  return { data, wholeFrames: chunks.filter(({ type }) => type === 'fcTL').length - 1 };
}

function salvageWebp(data: Bytes): Salvage | undefined {
  const file = viewOf(data);
  if (8 + file.getUint32(4, true) <= data.length) return undefined;
  const frames = [...webpChunks(file)].filter(
    ({ type, end }) => type === 'ANMF' && end <= data.length,
  );
  const shortened = data.slice(0, frames.at(-1)?.end);
  viewOf(shortened).setUint32(4, shortened.length - 8, true);
  return { data: shortened, wholeFrames: frames.length };
}

/** The frames lie in order at the end. The missing ones are filled with zeros and never read. */
function salvageAvif(data: Bytes): Salvage | undefined {
  const file = viewOf(data);
  const length = heifBoxes(file, ['mdat']).at(-1)?.end ?? 0;
  const [sizes] = heifBoxes(file, ['moov', 'trak', 'mdia', 'minf', 'stbl', 'stsz']);
  if (!sizes || length <= data.length || length > LIMITS.fileBytes) return undefined;

  const commonSize = file.getUint32(sizes.start + 4);
  let wholeFrames = file.getUint32(sizes.start + 8);
  for (let missing = length - data.length; missing > 0 && wholeFrames > 0;) {
    wholeFrames--;
    missing -= commonSize || file.getUint32(sizes.start + 12 + 4 * wholeFrames);
  }
  const padded = new Uint8Array(length);
  padded.set(data);
  return { data: padded, wholeFrames };
}
