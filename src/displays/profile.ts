import type { Bytes } from '../support/bytes.ts';
import type { Mode } from './modes.ts';
import type { DisplayOption, OptionValues } from './options.ts';
import type { Panel } from './panel.ts';
import type { Picture } from './picture.ts';

/**
 * One kind of display. Each file in profiles/ exports one, named like the file. A profile holds
 * functions, so send its `id` and `OptionValues` to a worker, and look it up again there. Its
 * words are getters that follow the language, so read them while rendering.
 */
export interface DisplayProfile {
  /** Stored in libraries and reported by RdLink, so it never changes. */
  readonly id: string;
  readonly name: string;
  /** One line that helps an owner to recognise it. */
  readonly description: string;
  /** Its place in lists, lowest first. */
  readonly rank: number;
  /** Absent where the display shows only stills. */
  readonly framesPerSecond?: number;
  /** What its own firmware manages, where only RdLink's player reaches `framesPerSecond`. */
  readonly stockFramesPerSecond?: readonly [least: number, most: number];
  readonly options: readonly DisplayOption[];
  panel(options?: OptionValues): Panel;
  /** The first is the main one, and the one that goes on a card. */
  readonly exports: readonly [DisplayExport, ...DisplayExport[]];
  /** Its own files, which can be read back exactly. */
  readonly formats: readonly FileFormat[];
  /** Absent where the app has no way to connect to it. */
  readonly card?: CardFeatures;
}

/** A display that keeps its pictures and settings on an SD card. */
export type CardDisplay = DisplayProfile & { readonly card: CardFeatures };

export interface DisplayExport {
  /** The button's name, such as "Download .rdc". */
  readonly label: string;
  /** Goes after the picture's name: `.rdc`, or `.map.h` where several share an extension. */
  readonly extension: string;
  encode(picture: Picture, options?: OptionValues): Bytes;
}

export interface FileFormat {
  readonly extension: string;
  /** These formats have no magic number, so ask only after ruling out those that have. */
  recognises(bytes: Uint8Array): boolean;
  /** Throws a `Problem`. */
  decode(bytes: Uint8Array): Picture;
}

export interface CardFeatures {
  /** What the header calls it while it is connected. */
  readonly label: string;
  /** Indexed by the mode's number. */
  readonly modes: readonly Mode[];
  /** The path of the picture behind the network name and address. */
  readonly homePicture: string;
  /** A file that gives its designer's card away, where the home picture does not. */
  readonly telltale?: string;
  /** Controls that have no effect on this display, each with a sentence that says so. */
  readonly ignores: { readonly brightness?: string };
}
