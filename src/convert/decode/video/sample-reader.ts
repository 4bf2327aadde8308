import type { VideoSample } from 'mediabunny';
import type { Raster, Size } from '../../images.ts';
import { createCanvas, readCanvas } from '../canvas.ts';
import { yuvMatrix, type ColourSpace } from './colour-space.ts';
import { planarFormat, planesIn } from './planes.ts';
import { createReducer } from './reduce-planes.ts';
import { createToneMap } from './tone-map.ts';
import type { TrackColours } from './track-colours.ts';
import { Workspace } from './workspace.ts';

/** Takes the pixels out of a decoded frame: upright, at `size`, and in ordinary colours. */
export type SampleReader = (sample: VideoSample) => Promise<Raster>;

export function createSampleReader(colours: TrackColours, size: Size): SampleReader {
  const toneMap = createToneMap(colours);
  let kept: { kind: string; space: Workspace; address: number; reduce?: () => Raster } | undefined;

  const fromPlanes = async (sample: VideoSample) => {
    const format = planarFormat(sample.format);
    const matrix = format && yuvMatrix(codingOf(sample, colours), format.bits);
    if (!matrix) return undefined;
    const { visibleRect, rotation, flip } = sample;
    const length = sample.allocationSize();
    // A stream can change any of these on its way.
    const kind = JSON.stringify([sample.format, visibleRect, matrix, rotation, flip]);
    if (kept?.kind !== kind) {
      const space = await Workspace.create();
      kept = { kind, space, address: space.reserve(length) };
    }
    const { space, address } = kept;
    const layout = await sample.copyTo(new Uint8Array(space.buffer, address, length));
    const planes = planesIn(address, layout, format, visibleRect);
    kept.reduce ??= createReducer(space, planes, { matrix, bits: format.bits }, sample, size);
    const raster = kept.reduce();
    toneMap?.(raster);
    return raster;
  };

  const throughCanvas = async (sample: VideoSample) => {
    const canvas = createCanvas(size);
    canvas.imageSmoothingQuality = 'high';
    sample.drawWithFit(canvas, { fit: 'fill' });
    const raster = await readCanvas(canvas);
    if (!colours.isMappedByCanvas) toneMap?.(raster);
    return raster;
  };

  return async (sample) => (await fromPlanes(sample)) ?? throughCanvas(sample);
}

/** A decoder may recode the planes: Safari's gives H.264 in full range, whatever the track says. */
function codingOf({ colorSpace: frame }: VideoSample, track: ColourSpace): ColourSpace {
  return {
    ...track,
    matrix: frame.matrix ?? track.matrix,
    fullRange: frame.fullRange ?? track.fullRange,
  };
}
