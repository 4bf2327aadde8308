import type { LightImage } from '../images.ts';
import { clamp } from '../../support/clamp.ts';

export interface Turn {
  cos: number;
  sin: number;
}

/** Exact at right angles, so that a quarter turn moves pixels without blurring them. */
export function turnOf(degrees: number): Turn {
  const angle = (degrees * Math.PI) / 180;
  const exact = degrees % 90 === 0 ? Math.round : (value: number) => value;
  return { cos: exact(Math.cos(angle)), sin: exact(Math.sin(angle)) };
}

export interface Rotation extends Turn {
  /** Source pixels to a target pixel. */
  density: number;
  smooth: boolean;
  /** Swaps the source's left and right first. */
  mirror: boolean;
}

/** Turns `source` clockwise about its centre into `target`, all of which it must cover. */
export function rotate(source: LightImage, rotation: Rotation, target: LightImage): void {
  const { cos, sin, density, smooth } = rotation;
  const handedness = rotation.mirror ? -1 : 1;
  const place = (offset: number, length: number) => {
    const position = clamp(offset * density + (length - 1) / 2, 0, length - 1);
    return smooth ? position : Math.round(position);
  };
  for (let y = 0, at = 0; y < target.height; y++) {
    for (let x = 0; x < target.width; x++, at += 4) {
      const right = x - (target.width - 1) / 2;
      const down = y - (target.height - 1) / 2;
      const sourceX = place(handedness * (right * cos + down * sin), source.width);
      const sourceY = place(down * cos - right * sin, source.height);
      interpolate(source, sourceX, sourceY, target.data, at);
    }
  }
}

function interpolate(source: LightImage, x: number, y: number, into: Float32Array, at: number) {
  const { data, width } = source;
  const towardsRight = x - Math.floor(x);
  const towardsBottom = y - Math.floor(y);
  const right = towardsRight ? 4 : 0;
  const below = towardsBottom ? 4 * width : 0;
  const corner = 4 * (Math.floor(y) * width + Math.floor(x));
  for (let channel = 0; channel < 4; channel++) {
    const from = corner + channel;
    const top = mix(data[from]!, data[from + right]!, towardsRight);
    const bottom = mix(data[from + below]!, data[from + below + right]!, towardsRight);
    into[at + channel] = mix(top, bottom, towardsBottom);
  }
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
