import type { Frame, Rgb } from '../displays/picture.ts';
import { DISC_SIDE } from '../displays/rd-disc.ts';
import { glyphPixels, type Cell } from './glyphs.ts';

const CENTRE = (DISC_SIDE - 1) / 2;
const NEIGHBOURS = [-1, 0, 1];

interface TextStyle {
  readonly cell: Cell;
  readonly colour: Rgb;
  /** The colour of an edge that sets the letters off. */
  readonly edge?: Rgb;
}

/** Draws on a frame of an RD disc in the firmware's terms: y counts from the bottom. */
export class Bitmap {
  constructor(private readonly frame: Frame) {}

  /** Lights the rings `from` to `to` at one of 240 steps from 12. `rise` moves their centre up. */
  spoke(step: number, from: number, to: number, colour: Rgb, rise = 0): void {
    const angle = (2 * Math.PI * (step + 0.5)) / 240;
    for (let ring = from; ring <= to; ring++) {
      const along = (share: number) => Math.round(CENTRE + (ring + 0.5) * share);
      this.plot(along(Math.sin(angle)), along(Math.cos(angle)) + rise, colour);
    }
  }

  text(text: string, left: number, bottom: number, { cell, colour, edge }: TextStyle): void {
    const pixels = Array.from(text).flatMap((character, index) =>
      glyphPixels(character, cell).map(
        ([x, y]) => [left + index * cell.width + x, bottom + y] as const,
      ),
    );
    if (edge) {
      for (const [x, y] of pixels) {
        for (const across of NEIGHBOURS) {
          for (const up of NEIGHBOURS) this.plot(x + across, y + up, edge);
        }
      }
    }
    for (const [x, y] of pixels) this.plot(x, y, colour);
  }

  centredText(text: string, centre: number, bottom: number, style: TextStyle): void {
    this.text(text, centre - (Array.from(text).length * style.cell.width) / 2, bottom, style);
  }

  private plot(x: number, y: number, colour: Rgb): void {
    if (x < 0 || y < 0 || x >= DISC_SIDE || y >= DISC_SIDE) return;
    this.frame.set(colour, ((DISC_SIDE - 1 - y) * DISC_SIDE + x) * 3);
  }
}
