import type { VideoSample } from 'mediabunny';
import type { Raster, Size } from '../../images.ts';
import { createCanvas, readCanvas } from '../canvas.ts';
import { yuvMatrix, type ColourSpace } from './colour-space.ts';
import { planarFormat, planesIn } from './planes.ts';
import { reducePlanes } from './reduce-planes.ts';
import { createToneMap } from './tone-map.ts';
import type { TrackColours } from './track-colours.ts';

/** Takes the pixels out of a decoded frame: upright, at `size`, and in ordinary colours. */
export type SampleReader = (sample: VideoSample) => Promise<Raster>;

export function createSampleReader(colours: TrackColours, size: Size): SampleReader {
  const toneMap = createToneMap(colours);
  let buffer = new ArrayBuffer(0);

  const fromPlanes = async (sample: VideoSample) => {
    const format = planarFormat(sample.format);
    const matrix = format && yuvMatrix(codingOf(sample, colours), format.bits);
    if (!matrix) return undefined;
    if (buffer.byteLength !== sample.allocationSize()) {
      buffer = new ArrayBuffer(sample.allocationSize());
    }
    const planes = planesIn(buffer, await sample.copyTo(buffer), format, sample.visibleRect);
    const raster = reducePlanes(planes, { matrix, bits: format.bits }, sample, size);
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
