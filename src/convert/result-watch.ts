import type { Panel } from '../displays/panel.ts';
import type { Frame } from '../displays/picture.ts';
import { isClear } from './analysis/backdrop.ts';
import { brightestChannel, distance, pixelOfHex } from './colour.ts';
import { packedPixels, type LightImage, type Raster } from './images.ts';
import type { EditSettings } from './settings.ts';
import { warning, type Warning } from './warning.ts';

/** In sRGB steps: this close to the background, or to black, a colour does not show. */
const TOLERANCE = 40;
const LEAST_TRANSPARENT_SHARE = 0.1;
const PROBES = 4000;

const shownPixels = new WeakMap<Panel, readonly number[]>();

/** Follows a conversion, to say why if it turns out black, and to tell whether it moves. */
export class ResultWatch {
  private first?: Frame;
  private isLost?: boolean;
  private isLit = false;
  private readonly seen = { content: false, colour: false, colourInView: false };
  /** Whether any frame so far differs from the first, where the LEDs show it. */
  moves = false;

  constructor(
    private readonly panel: Panel,
    private readonly settings: EditSettings,
  ) {}

  /** `fitted` is absent where a frame is passed on exactly as it came. */
  addSource(raster: Raster, fitted: LightImage | undefined): void {
    this.isLost ??= this.settings.blackParts !== 'outline' && this.isLostIn(raster);
    if (!fitted) this.seen.content = true;
    else if (!this.isLit) this.lookForColour(raster, fitted, pixelsShownBy(this.panel));
  }

  /** It may come some frames after its source. */
  addFrame(frame: Frame, isExact: boolean): void {
    // A copy, because the frame's memory is handed over to the page.
    const first = (this.first ??= frame.slice());
    const differsAt = (at: number) => frame[at] !== first[at];
    if (isExact) {
      this.moves ||= frame.some((_, at) => differsAt(at));
      this.isLit ||= frame.some(Boolean);
      return;
    }
    const shown = pixelsShownBy(this.panel);
    this.moves ||= shown.some((at) => differsAt(at) || differsAt(at + 1) || differsAt(at + 2));
    this.isLit ||= shown.some((at) =>
      this.panel.emit(frame[at]!, frame[at + 1]!, frame[at + 2]!).some(Boolean),
    );
  }

  get isBlack(): boolean {
    return !this.isLit;
  }

  /** With `mayBeBlack`, black needs no warning: it has one already, or is one frame of many. */
  warnings(mayBeBlack: boolean): Warning[] {
    if (this.isLost) return [warning('convert/lost-in-background', {})];
    if (this.isLit || mayBeBlack) return [];
    const { content, colour, colourInView } = this.seen;
    if (!content) return [warning('convert/black', { cause: 'blank' })];
    if (!colour) return [warning('convert/black', { cause: 'dark-source' })];
    return [warning('convert/black', { cause: colourInView ? 'tones' : 'framing' })];
  }

  private lookForColour(raster: Raster, { data }: LightImage, shown: readonly number[]): void {
    const { seen } = this;
    const pixels = packedPixels(raster);
    seen.content ||= pixels.some((pixel) => !isClear(pixel));
    seen.colour ||= pixels.some((pixel) => !isClear(pixel) && brightestChannel(pixel) > TOLERANCE);
    seen.colourInView ||= shown.some((place) => {
      const at = (4 * place) / 3;
      return Math.max(data[at]!, data[at + 1]!, data[at + 2]!) > 0.001;
    });
  }

  /** Clip art is often black on transparent, drawn for a white page, and a display is black. */
  private isLostIn(raster: Raster): boolean {
    const pixels = packedPixels(raster);
    const behind = pixelOfHex(this.settings.background);
    let [opaque, lost] = [0, 0];
    for (let probe = 0; probe < PROBES; probe++) {
      // Steps of the golden ratio spread evenly over a picture of any width.
      const pixel = pixels[Math.floor(((probe * 0.6180339887) % 1) * pixels.length)]!;
      if (pixel >>> 24 < 128) continue;
      opaque++;
      if (distance(pixel, behind) <= TOLERANCE) lost++;
    }
    const isClipArt = opaque <= (1 - LEAST_TRANSPARENT_SHARE) * PROBES;
    return isClipArt && lost > opaque / 2 && this.settings.exposure === 0;
  }
}

/** Where in a frame each pixel starts that some LED shows. */
function pixelsShownBy(panel: Panel): readonly number[] {
  if (!shownPixels.has(panel)) {
    const { sweep } = panel;
    const shown = new Set<number>();
    for (let led = 0; led < sweep.leds; led++) {
      for (let step = 0; step < sweep.steps; step++) {
        if (sweep.isLit(led, step)) shown.add(3 * sweep.pixelAt(led, step));
      }
    }
    shownPixels.set(panel, [...shown]);
  }
  return shownPixels.get(panel)!;
}
