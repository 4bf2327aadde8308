import { backgroundOf, compose, type Scene } from './compose.ts';
import { HALO_CORE, HALO_SIZE, haloAround } from './halo.ts';
import { turn, turnsVisibly } from './motion.ts';
import { Renderer } from './renderer.ts';

/** Steps a second for the turning of a cylinder or a fan. */
const TURNING_RATE = 20;

const PREPARING_SLICE_MS = 8;

const BLOOM = 0.18;

export interface Show extends Scene {
  /** 0 to 100. */
  readonly brightness: number;
  readonly framesPerSecond?: number;
  /** After how many seconds of playing the picture is at its first frame. */
  readonly start?: number;
}

/** How many times a second a show changes: 0 if it never does. */
export function changesPerSecond(show: Show): number {
  const { panel, mode, framesPerSecond = 0 } = show;
  if (turnsVisibly(panel.sweep)) return TURNING_RATE;
  if (framesPerSecond && (backgroundOf(show)?.frames.length ?? 0) > 1) return framesPerSecond;
  return mode?.overlay && mode.overlay !== 'address' ? 1 : 0;
}

/** Which frame of its picture a show has reached after playing for `seconds`. */
export function frameAt(show: Show, seconds: number): number {
  const frameCount = backgroundOf(show)?.frames.length ?? 1;
  return (
    Math.round(Math.max(0, seconds - (show.start ?? 0)) * (show.framesPerSecond ?? 0)) % frameCount
  );
}

/** Draws shows on two canvases: the display, and behind it the light that it throws. */
export class Stage {
  private image?: ImageData;
  private imageOf?: Renderer;

  constructor(
    private readonly display: HTMLCanvasElement,
    private readonly halo: HTMLCanvasElement,
  ) {
    halo.width = halo.height = HALO_SIZE;
  }

  /** Does a little of the work that a new display or size needs. True if there was none left. */
  prepare({ panel }: Show, size: number): boolean {
    const projection = Renderer.for(panel).projection(size);
    if (projection.ready) return true;
    projection.prepare(PREPARING_SLICE_MS);
    return false;
  }

  /** Draws the show `size` pixels across, as it is after playing for `seconds`. */
  draw(show: Show, size: number, seconds: number, now: Date): void {
    const renderer = Renderer.for(show.panel);
    const frame = compose(show, frameAt(show, seconds), now);
    const colours = renderer.colours(frame, { brightness: show.brightness, bloom: BLOOM });
    turn(colours, show.panel.sweep, seconds);

    const image = this.imageFor(renderer, size);
    renderer.paint(colours, image);
    this.display.getContext('2d')?.putImageData(image, 0, 0);

    const core = new ImageData(HALO_CORE, HALO_CORE);
    renderer.paint(colours, core);
    this.halo.getContext('2d')?.putImageData(new ImageData(haloAround(core.data), HALO_SIZE), 0, 0);
  }

  private imageFor(renderer: Renderer, size: number): ImageData {
    if (this.image?.width !== size || this.imageOf !== renderer) {
      this.display.width = this.display.height = size;
      this.image = new ImageData(size, size);
      this.imageOf = renderer;
    }
    return this.image;
  }
}
