import type { OptionValues } from '../displays/options.ts';
import type { Picture } from '../displays/picture.ts';
import type { Warning } from './warning.ts';

/** A profile's `id`, and the options chosen for it. */
export interface DisplayChoice {
  id: string;
  options?: OptionValues;
}

export interface Conversion {
  /** It plays at the profile's `framesPerSecond`. Frames that repeat share one array. */
  picture: Picture;
  /**
   * Where asked for, one for each frame of `picture`: the source as the edit frames it, before any
   * change of colour, and with its transparency. At most 440 pixels wide, and smaller for long animations.
   */
  sourceFrames: ImageData[];
  /** The source's own warnings, and any that converting it brought up. */
  warnings: Warning[];
}
