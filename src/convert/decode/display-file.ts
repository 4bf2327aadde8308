import type { Panel } from '../../displays/panel.ts';
import type { Frame } from '../../displays/picture.ts';
import { RDC_FORMAT } from '../../displays/rdc-files.ts';
import { DISPLAYS } from '../../displays/registry.ts';
import { hasHighLevels, headerFaults } from '../../rdc/faults.ts';
import { HEADER_SIZE, fileSize, readHeader, wholeFrames } from '../../rdc/header.ts';
import { repairRdc } from '../../rdc/repair.ts';
import { byteOfLight } from '../colour.ts';
import { blankRaster, type Raster, type Size } from '../images.ts';
import { warning, type Warning } from '../warning.ts';
import { STILL, type Clip } from './clip.ts';
import { checkFrameCount, cutShort } from './problems.ts';

/** A file in some display's own format, if that is what these bytes are. */
export function openDisplayFile(bytes: Uint8Array): Clip | undefined {
  const display = DISPLAYS.find(({ formats }) => formats.some((each) => each.recognises(bytes)));
  const format = display?.formats.find((each) => each.recognises(bytes));
  if (!display || !format) return undefined;

  const warnings = new Set<Warning>();
  const picture = format.decode(format === RDC_FORMAT ? soundRdc(bytes, warnings) : bytes);
  const { width, height, frames } = picture;
  const delay = 1000 / (display.framesPerSecond ?? 1);
  return {
    width,
    height,
    format: format.extension.slice(1).toUpperCase(),
    delays: frames.length > 1 ? frames.map(() => delay) : STILL,
    warnings,
    exact: { format, picture },
    reader: () => ({ read: (index) => asEmitted(frames[index]!, picture, display.panel()) }),
  };
}

/** Cards hold truncated files, and some faults crash the firmware, so none may be passed on. */
function soundRdc(bytes: Uint8Array, warnings: Set<Warning>): Uint8Array {
  const header = readHeader(bytes);
  const frames = wholeFrames(header, bytes.length);
  checkFrameCount(frames);
  const isSound =
    headerFaults(header, bytes.length).length === 0 && !hasHighLevels(bytes.subarray(HEADER_SIZE));
  if (isSound) return bytes;
  warnings.add(
    bytes.length < fileSize(header) ? cutShort(frames) : warning('convert/repaired', {}),
  );
  return repairRdc(bytes);
}

function asEmitted(frame: Frame, size: Size, panel: Panel): Raster {
  const raster = blankRaster(size);
  for (let from = 0, to = 0; from < frame.length; from += 3) {
    for (const light of panel.emit(frame[from]!, frame[from + 1]!, frame[from + 2]!)) {
      raster.data[to++] = byteOfLight(light);
    }
    raster.data[to++] = 255;
  }
  return raster;
}
