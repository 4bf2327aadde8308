import { blankFrame, type Panel } from '../../displays/panel.ts';
import type { Frame } from '../../displays/picture.ts';
import { LUMINANCE, byteOfLight } from '../colour.ts';
import type { PixelList, Toned } from '../images.ts';
import type { Style } from '../settings.ts';
import { Diffuser } from './diffuser.ts';
import { DitherModel } from './dither-model.ts';
import { LevelTable } from './level-table.ts';
import { Motion } from './motion.ts';
import { Refiner } from './refiner.ts';
import { createSnapper } from './snap.ts';

/** By this many, a pass changes next to nothing. */
const MOST_REFINING_PASSES = 12;

/** Turns each toned frame in turn into what the display stores. */
export interface Quantiser {
  frame(toned: Toned): Frame;
  /** Where a lone still can be done better with more time. It yields `pause` now and then. */
  still?<Pause>(toned: Toned, pause: Pause): Generator<Pause, Frame>;
}

export function createQuantiser(panel: Panel, style: Style): Quantiser {
  if (style === 'classic') return classic(panel);
  const isFineEnough = panel.levels.count > LevelTable.MOST_LEVELS;
  if (style === 'graphic' || isFineEnough) return undithered(panel);
  const forLeds = ledColours(panel);
  if (style === 'photo') return dithered(panel, forLeds);
  const snap = createSnapper(panel);
  return dithered(panel, (toned) => snap(forLeds(toned)));
}

function classic(panel: Panel): Quantiser {
  const frame = blankFrame(panel);
  return {
    frame({ light, changed }) {
      const byte = (at: number) => byteOfLight(light[at]!);
      for (const pixel of changed) {
        const at = 3 * pixel;
        frame.set(panel.classic(byte(at), byte(at + 1), byte(at + 2)), at);
      }
      return frame.slice();
    },
  };
}

function undithered(panel: Panel): Quantiser {
  const frame = blankFrame(panel);
  const forLeds = ledColours(panel);
  const { levels } = panel;
  return {
    frame(toned) {
      const { light, changed } = forLeds(toned);
      for (const pixel of changed) {
        for (let at = 3 * pixel; at < 3 * pixel + 3; at++) {
          frame[at] = levels.stored(levels.nearest(light[at]!));
        }
      }
      return frame.slice();
    },
  };
}

function dithered(panel: Panel, forLeds: (toned: Toned) => Toned): Quantiser {
  const model = DitherModel.of(panel);
  const frame = blankFrame(panel);
  const motion = new Motion(panel);
  const diffuser = new Diffuser(model.diffusion);

  const diffuse = (toned: Toned) => {
    const moves = motion.next(toned);
    diffuser.next(toned.light, moves);
    return moves.pixels;
  };
  const finish = (pixels: PixelList) =>
    store(diffuser.levels, pixels, model.levelTable, frame).slice();

  return {
    frame: (toned) => finish(diffuse(forLeds(toned))),
    *still(toned, pause) {
      const wanted = forLeds(toned);
      const pixels = diffuse(wanted);
      const refiner = new Refiner(wanted.light, diffuser.levels, model);
      for (let pass = 0; pass < MOST_REFINING_PASSES && refiner.improve(); pass++) yield pause;
      return finish(pixels);
    },
  };
}

function store(levels: Uint8Array, pixels: PixelList, { stored }: LevelTable, frame: Frame): Frame {
  for (let i = 0; i < pixels.length; i++) {
    const at = 3 * pixels[i]!;
    frame[at] = stored[levels[at]!]!;
    frame[at + 1] = stored[levels[at + 1]!]!;
    frame[at + 2] = stored[levels[at + 2]!]!;
  }
  return frame;
}

/** White LEDs get the luminance in all three channels, which then dither alike. */
function ledColours({ mono, width, height }: Panel): (toned: Toned) => Toned {
  if (!mono) return (toned) => toned;
  const greys = new Float32Array(3 * width * height);
  const [red, green, blue] = LUMINANCE;
  return ({ light, changed }) => {
    for (const pixel of changed) {
      const at = 3 * pixel;
      const grey = Math.min(1, red * light[at]! + green * light[at + 1]! + blue * light[at + 2]!);
      greys[at] = greys[at + 1] = greys[at + 2] = grey;
    }
    return { light: greys, changed };
  };
}
