import type { VideoSample } from 'mediabunny';
import type { Raster, Size } from '../../images.ts';
import { createCanvas, readCanvas } from '../canvas.ts';
import { yuvMatrix, type ColourSpace } from './colour-space.ts';
import { planarFormat, planesIn } from './planes.ts';
import { reducePlanes } from './reduce-planes.ts';
import { createToneMap } from './tone-map.ts';

/** Takes the pixels out of a decoded frame: upright, at `size`, and in ordinary colours. */
export type SampleReader = (sample: VideoSample) => Promise<Raster>;

export function createSampleReader(colourSpace: ColourSpace, size: Size): SampleReader {
  const toneMap = createToneMap(colourSpace);
  let buffer = new ArrayBuffer(0);

  const fromPlanes = async (sample: VideoSample) => {
    const format = planarFormat(sample.format);
    const matrix = format && yuvMatrix(colourSpace, format.bits);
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
    // A decoder that ignored `asPlainVideo` has had its colours converted by the browser.
    if (sample.colorSpace.primaries === 'bt709' && sample.colorSpace.transfer === 'bt709') {
      toneMap?.(raster);
    }
    return raster;
  };

  return async (sample) => (await fromPlanes(sample)) ?? throughCanvas(sample);
}

/**
 * What to tell the decoder. A graphics card's HDR frames can be read only through a canvas, which
 * would show them half as bright. Labelled as plain video, they come through for us to map.
 */
export function asPlainVideo(colourSpace: ColourSpace): VideoColorSpaceInit {
  return { ...colourSpace, primaries: 'bt709', transfer: 'bt709' } as VideoColorSpaceInit;
}
