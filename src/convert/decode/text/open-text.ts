import { Problem } from '../../../support/problem.ts';
import type { Viewport } from '../../fit/fitter.ts';
import type { Raster } from '../../images.ts';
import { LIMITS } from '../../limits.ts';
import type { TypedText } from '../../source.ts';
import { STILL, type Clip } from '../clip.ts';
import { bendRoundRim } from './bend.ts';
import { Pen } from './pen.ts';
import { HEIGHT, drawTicker, rimBand, rimTicker, straightTicker } from './ticker.ts';
import { LINE_HEIGHT, wrapText } from './wrap.ts';

/** Frames are drawn on demand, so there can be enough for the slowest speed to be smooth. */
const DELAY = 25;
const EMS_A_SECOND = 2;

export function openText(typed: TypedText): Clip {
  if (typed.text.length > LIMITS.textLength) {
    throw new Problem('convert/text-too-long', { limit: LIMITS.textLength });
  }
  const pen = new Pen(typed);
  const { em, period } =
    typed.layout === 'rim' ? rimTicker(typed, pen) : straightTicker(typed, pen);
  const frames = typed.scrolling ? Math.ceil((1000 * period) / (em * EMS_A_SECOND) / DELAY) : 1;
  return {
    format: 'text',
    width: HEIGHT,
    height: HEIGHT,
    delays: typed.scrolling ? new Array<number>(frames).fill(DELAY) : STILL,
    warnings: new Set(),
    reader: (viewport) => ({ read: (index) => draw(typed, pen, viewport, index / frames) }),
  };
}

async function draw(
  typed: TypedText,
  pen: Pen,
  viewport: Viewport,
  phase: number,
): Promise<Raster> {
  if (typed.layout === 'rim' && viewport.round) {
    return bendRoundRim(
      await drawTicker(pen, rimTicker(typed, pen), rimBand(typed), phase),
      HEIGHT,
    );
  }
  const sheet = { width: Math.round((HEIGHT * viewport.width) / viewport.height), height: HEIGHT };
  if (typed.scrolling) return drawTicker(pen, straightTicker(typed, pen), sheet, phase);

  const area = { ...sheet, round: viewport.round };
  const { lines, em } = wrapText(typed.text.trim(), typed.size * HEIGHT, area, (text) =>
    pen.widthOf(text),
  );
  const placed = lines.map((text, line) => ({
    text,
    x: sheet.width / 2,
    y: HEIGHT / 2 + (line - (lines.length - 1) / 2) * LINE_HEIGHT * em,
  }));
  return pen.draw(sheet, em, placed);
}
