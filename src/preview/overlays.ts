// What each mode draws over its picture. RdLink's player/overlays.cpp draws the same, to the pixel.

import type { Overlay } from '../displays/modes.ts';
import type { Rgb } from '../displays/picture.ts';
import type { Bitmap } from './bitmap.ts';
import { LARGE, MEDIUM, SMALL, type Cell } from './glyphs.ts';
import type { Labels } from './labels.ts';

const RED: Rgb = [7, 0, 0];
const GREEN: Rgb = [0, 7, 0];
const BLUE: Rgb = [0, 0, 7];
const ORANGE: Rgb = [7, 3, 0];
const WHITE: Rgb = [7, 7, 7];
const BLACK: Rgb = [0, 0, 0];

const MIDDLE = 55;

/** Who draws, and on what. The two firmwares lay out some modes differently for white LEDs. */
export type Lettering = 'colour' | 'white-stock' | 'white-player' | 'black-player';

const EDGES: Partial<Record<Lettering, Rgb>> = { 'white-player': BLACK, 'black-player': WHITE };

export class OverlayPainter {
  constructor(
    private readonly bitmap: Bitmap,
    private readonly lettering: Lettering,
    private readonly labels: Labels,
  ) {}

  draw(overlay: Overlay): void {
    if (overlay === 'address') this.drawAddress();
    else if (overlay === 'analog') this.drawAnalog();
    else if (overlay === 'digital') this.drawDigital();
    else if (overlay === 'logo-clock') this.drawLogoClock();
    else this.drawWeather();
  }

  private drawAddress(): void {
    const { bitmap, labels } = this;
    // The Wi-Fi symbol is three arcs.
    for (const ring of [0, 5, 10]) {
      for (let step = -30; step < 30; step++)
        bitmap.spoke(step, ring, ring + 1, this.ink(BLUE), 34);
    }
    bitmap.centredText(labels.network, MIDDLE, 72, this.style(SMALL, GREEN));
    bitmap.centredText(labels.address[0], MIDDLE, 25, this.style(SMALL, RED));
    bitmap.centredText(labels.address[1], MIDDLE, 9, this.style(SMALL, RED));
  }

  private drawAnalog(): void {
    const { bitmap, labels } = this;
    for (let step = 0; step < 240; step++) {
      bitmap.spoke(step, step % 20 === 0 ? 47 : step % 4 === 0 ? 50 : 53, 54, this.ink(ORANGE));
    }
    const numerals = this.style(SMALL, RED);
    bitmap.centredText('12', MIDDLE, 85, numerals);
    bitmap.centredText('3', 95, 46, numerals);
    bitmap.centredText('6', MIDDLE, 8, numerals);
    bitmap.centredText('9', 15, 46, numerals);

    const stepOf = (period: number) => Math.floor(((labels.secondOfDay % period) * 240) / period);
    const hub = this.lettering === 'white-stock' ? 15 : 0;
    bitmap.spoke(stepOf(12 * 3600), hub, 34, this.ink(RED));
    bitmap.spoke(stepOf(3600), hub, 49, this.ink(RED));
    bitmap.spoke(stepOf(60), hub, 54, this.ink(WHITE));
  }

  private drawDigital(): void {
    const { bitmap, labels } = this;
    for (const x of [40, 70]) bitmap.centredText(':', x, 72, this.style(MEDIUM, GREEN));
    bitmap.centredText(labels.hour, 25, 72, this.style(MEDIUM, WHITE));
    bitmap.centredText(labels.minute, MIDDLE, 72, this.style(MEDIUM, WHITE));
    bitmap.centredText(labels.second, 85, 72, this.style(MEDIUM, BLUE));
    bitmap.centredText(labels.halfOfDay, 85, 48, this.style(SMALL, WHITE));
    bitmap.centredText(labels.date, MIDDLE, 24, this.style(SMALL, GREEN));
    bitmap.centredText(labels.weekday, MIDDLE, 7, this.style(SMALL, BLUE));
  }

  private drawLogoClock(): void {
    // The RD56m's own firmware counts on a light logo.
    const colour = this.lettering === 'white-stock' ? BLACK : BLUE;
    this.drawLargeTime(colour);
    this.drawSeconds(colour);
  }

  private drawWeather(): void {
    const { bitmap, labels } = this;
    const style = this.style(SMALL, RED);
    this.drawLargeTime(RED);
    if (this.lettering === 'white-stock') {
      bitmap.text(labels.temperature, 2, 50, style);
      bitmap.text(labels.humidity, 78, 50, style);
    } else {
      this.drawSeconds(RED);
      bitmap.centredText(labels.temperature, MIDDLE, 24, style);
      bitmap.centredText(labels.humidity, MIDDLE, 8, style);
    }
  }

  private drawLargeTime(colour: Rgb): void {
    const { bitmap, labels } = this;
    bitmap.text(labels.hour, 15, 70, this.style(LARGE, colour));
    bitmap.centredText(':', 53, 70, this.style(LARGE, colour));
    bitmap.text(labels.minute, 59, 70, this.style(LARGE, colour));
    bitmap.text(labels.halfOfDay, 15, 48, this.style(SMALL, colour));
  }

  private drawSeconds(colour: Rgb): void {
    this.bitmap.text(':', 70, 48, this.style(SMALL, colour));
    this.bitmap.text(this.labels.second, 80, 48, this.style(SMALL, colour));
  }

  /** On white LEDs a colour would be only a dim grey. */
  private ink(colour: Rgb): Rgb {
    if (this.lettering === 'black-player') return BLACK;
    return this.lettering === 'colour' || colour === BLACK ? colour : WHITE;
  }

  private style(cell: Cell, colour: Rgb) {
    return { cell, colour: this.ink(colour), edge: EDGES[this.lettering] };
  }
}
