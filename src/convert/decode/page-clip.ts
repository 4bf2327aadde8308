import type { Raster, Size } from '../images.ts';
import type { Warning } from '../warning.ts';
import type { Clip } from './clip.ts';
import { readImage, type DecodedImage } from './read-image.ts';

/** A video that only an element can play. The page hands its frames over as they are due. */
export interface PageClipFacts extends Size {
  format: string;
  delays: readonly number[];
  warnings: Warning[];
}

export type GrabFrame = (index: number) => Promise<DecodedImage>;

export interface PageClip extends PageClipFacts {
  grab: GrabFrame;
}

export function openPageClip(facts: PageClipFacts, grab: GrabFrame): Clip {
  let latest: { index: number; raster: Raster } | undefined;
  const read = async (index: number) => {
    if (latest?.index !== index) latest = { index, raster: await readImage(await grab(index)) };
    return latest.raster;
  };
  const warnings = new Set(facts.warnings);
  return { ...facts, isFootage: true, isSlowToRead: true, warnings, reader: () => ({ read }) };
}
