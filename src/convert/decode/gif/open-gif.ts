import { warning, type Warning } from '../../warning.ts';
import { asBrowsersPlay, STILL, type Clip, type FrameReader, type Task } from '../clip.ts';
import { cutShort } from '../problems.ts';
import { Compositor } from './compositor.ts';
import { FileWindow } from './file-window.ts';
import { frameOf } from './frame.ts';
import { indexGif, type GifIndex } from './gif-index.ts';

const MISSING_PIXELS = warning('convert/missing-pixels', {});

/** A GIF's frames stay in its file until they are asked for, so it may be of any size. */
export async function* openGif(file: Blob): Task<Clip> {
  const window = new FileWindow(file);
  const gif = yield* indexGif(window);
  const { screen, entries } = gif;
  const warnings = new Set(gif.isCutShort ? [cutShort(entries.length)] : []);
  return {
    format: 'GIF',
    width: screen.width,
    height: screen.height,
    delays: entries.length > 1 ? entries.map(({ header }) => asBrowsersPlay(header.delay)) : STILL,
    warnings,
    reader: () => readerOf(window, gif, warnings),
  };
}

function readerOf(window: FileWindow, gif: GifIndex, warnings: Set<Warning>): FrameReader {
  const compositor = new Compositor(gif.screen);
  let drawn = -1;
  let isOnTheWay = false;
  return {
    async read(index) {
      if (!isOnTheWay) compositor.raster.changes.words.fill(0);
      const wanted = gif.entries[index];
      // A GIF may have no image at all, and is then transparent.
      if (!wanted || drawn === index) return compositor.raster;
      if (drawn > index || drawn < wanted.base - 1) {
        compositor.reset();
        drawn = wanted.base - 1;
      }
      const { header, start, length } = gif.entries[++drawn]!;
      const bytes = (await window.from(start, length)).subarray(0, length);
      if (!compositor.draw(frameOf(header, bytes))) warnings.add(MISSING_PIXELS);
      isOnTheWay = drawn < index;
      return isOnTheWay ? undefined : compositor.raster;
    },
  };
}
