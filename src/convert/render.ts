import type { Frame } from '../displays/picture.ts';
import { createQuantiser } from './dither/quantiser.ts';
import type { Fitted } from './images.ts';
import type { EditSettings } from './settings.ts';
import type { Target } from './target.ts';
import { createToner } from './tone/toner.ts';

export type Renderer = ReturnType<typeof createRenderer>;

/** Tones and dithers each fitted frame in turn. */
export function createRenderer({ viewport, panel }: Target, settings: EditSettings) {
  const tone = createToner(viewport, settings);
  const quantiser = createQuantiser(panel, settings.style);
  return {
    frame: (fitted: Fitted): Frame => quantiser.frame(tone(fitted)),
    /** Takes more time over a lone frame, and yields `pause` now and then. */
    *still<Pause>(fitted: Fitted, pause: Pause): Generator<Pause, Frame> {
      const toned = tone(fitted);
      return quantiser.still ? yield* quantiser.still(toned, pause) : quantiser.frame(toned);
    },
  };
}
