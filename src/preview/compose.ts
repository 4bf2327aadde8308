import type { Mode } from '../displays/modes.ts';
import { blankFrame, type Panel } from '../displays/panel.ts';
import type { Frame, Picture } from '../displays/picture.ts';
import type { Formats } from '../player/programme.ts';
import { Bitmap } from './bitmap.ts';
import { needsBlackInk } from './ink.ts';
import { labelsAt, type Labels, type OverlayData } from './labels.ts';
import { OverlayPainter, type Lettering } from './overlays.ts';

/** What a display has been told to show. */
export interface Scene {
  readonly panel: Panel;
  readonly picture?: Picture;
  /** The display has no picture for its mode. Otherwise an absent one is only not known here. */
  readonly lacksPicture?: boolean;
  readonly mode?: Mode;
  readonly overlay?: OverlayData;
  /** Shows the faults of the stock firmware of the RD56c and the RD56m. */
  readonly stock?: boolean;
  readonly formats?: Formats;
  /** A time of day for the clocks, in minutes after midnight. */
  readonly minute?: number;
}

/** The picture, unless the mode hides it. */
export function backgroundOf({ picture, mode }: Scene): Picture | undefined {
  return mode?.background === 'black' ? undefined : picture;
}

/** The bitmap that the firmware hands to the LEDs. */
export function compose(scene: Scene, frameIndex: number, now: Date): Frame {
  const { panel, mode, stock } = scene;
  const frame = blankFrame(panel);
  const picture = backgroundOf(scene);
  const drawOverlay = (changes?: Partial<Labels>) => {
    if (!mode?.overlay) return;
    const labels = labelsAt(now, scene.overlay ?? {}, scene.formats, scene.minute);
    const lettering = letteringOf(scene, frameIndex);
    new OverlayPainter(new Bitmap(frame), lettering, { ...labels, ...changes }).draw(mode.overlay);
  };

  if (digitsPileUp(scene)) {
    for (let digit = 0; digit <= 9; digit++) {
      const number = `${digit % 6}${digit}`;
      drawOverlay({ minute: number, second: number });
    }
  }
  if (picture) placeBottomLeft(picture, frameIndex, frame, panel);
  if (stock && picture && picture.height >= panel.height) dropTopGreenAndBlue(frame, panel);
  drawOverlay();
  return frame;
}

function letteringOf(scene: Scene, frameIndex: number): Lettering {
  if (!scene.panel.mono) return 'colour';
  if (scene.stock) return 'white-stock';
  const picture = backgroundOf(scene);
  return picture && needsBlackInk(picture, frameIndex) ? 'black-player' : 'white-player';
}

/** The stock firmware never clears these two modes, and counts on their picture to do it. */
function digitsPileUp({ stock, mode, picture, lacksPicture, panel }: Scene): boolean {
  if (!stock || (mode?.overlay !== 'logo-clock' && mode?.overlay !== 'weather')) return false;
  if (!picture) return lacksPicture === true;
  return picture.width < panel.width || picture.height < panel.height;
}

/** That is where the firmware puts a picture of another size. */
function placeBottomLeft(picture: Picture, index: number, bitmap: Frame, panel: Panel): void {
  const frame = picture.frames[index]!;
  const rowLength = Math.min(picture.width, panel.width) * 3;
  for (let up = 1; up <= Math.min(picture.height, panel.height); up++) {
    const start = (picture.height - up) * picture.width * 3;
    bitmap.set(frame.subarray(start, start + rowLength), (panel.height - up) * panel.width * 3);
  }
}

/** The stock loader copies one byte too few of each column. */
function dropTopGreenAndBlue(frame: Frame, { width }: Panel): void {
  for (let x = 0; x < width; x++) frame.fill(0, x * 3 + 1, x * 3 + 3);
}
