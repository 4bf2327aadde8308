import type { Size } from '../../images.ts';

/** One channel of a frame. A value starts at the byte `address + y * stride + x * step`. */
export interface Plane extends Size {
  /** Whether a value has two bytes. */
  isWide: boolean;
  address: number;
  stride: number;
  step: number;
}

export interface Planes {
  y: Plane;
  u: Plane;
  v: Plane;
  alpha: Plane | undefined;
}

export interface PlanarFormat {
  bits: number;
  /** Pixels to a chroma value. */
  across: number;
  down: number;
  /** Whether U and V take turns in one plane. */
  isInterleaved: boolean;
}

/** Nothing for RGB, and for a frame in graphics memory that cannot be copied as it is. */
export function planarFormat(name: string | null): PlanarFormat | undefined {
  if (name === 'NV12') return { bits: 8, across: 2, down: 2, isInterleaved: true };
  const [, sampling, bits = 8] = /^I(420|422|444)A?(?:P(\d+))?$/.exec(name ?? '') ?? [];
  if (!sampling) return undefined;
  const [across, down] = [sampling === '444' ? 1 : 2, sampling === '420' ? 2 : 1];
  return { bits: Number(bits), across, down, isInterleaved: false };
}

/** Finds the channels in what `VideoFrame.copyTo` wrote at `start`. */
export function planesIn(
  start: number,
  layout: readonly PlaneLayout[],
  { bits, across, down, isInterleaved }: PlanarFormat,
  size: Size,
): Planes {
  const isWide = bits > 8;
  const chroma = { width: Math.ceil(size.width / across), height: Math.ceil(size.height / down) };
  const plane = (index: number, { width, height }: Size, step = 1, skip = 0): Plane => {
    const { offset, stride } = layout[index]!;
    const address = start + offset + skip;
    return { width, height, isWide, address, stride, step: isWide ? 2 * step : step };
  };
  return {
    y: plane(0, size),
    u: isInterleaved ? plane(1, chroma, 2) : plane(1, chroma),
    v: isInterleaved ? plane(1, chroma, 2, 1) : plane(2, chroma),
    alpha: layout[3] && plane(3, size),
  };
}
