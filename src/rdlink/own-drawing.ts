// The player draws in the firmware's place, so whatever an owner has added to that drawing is lost.
import { utf8 } from '../support/bytes.ts';
import { crc32 } from '../support/crc32.ts';
import { outlineOf, withoutComments } from './cpp-outline.ts';
import type { Project } from './find-project.ts';
import type { Sketch } from './sketch.ts';
import { SourceFile } from './source-file.ts';
import { SKETCH_PATH } from './stock-sketches.ts';

const CALL = /\b(?!(?:if|for|while|switch|char)\b)(\w+)\s*\(/g;
const STOCK_CALL = /^(generateBMP|displayBMP|upload|c_str|millis|print(ln|f)?)$/;
const PIXEL_WRITE = /\]\s*\[[^\]]*\]\s*[|&^]?=(?!=)/;
/** These share a file with the drawing, but still run under the player. */
const WEATHER_FUNCTION = /::\s*(?:getWeather|_serverRequest|_iconNumber)\s*\([^)]*\)\s*\{ *\}/g;

/** The project's files that draw something other than the published firmware does. */
export async function findOwnDrawing({ folder, stock }: Project, sketch: Sketch) {
  const paths = drawsInSketch(sketch) ? [SKETCH_PATH] : [];
  for (const [path, published] of Object.entries(stock.drawingChecksums)) {
    const bytes = await folder.read(path);
    if (bytes && drawingChecksum(new SourceFile(bytes).text) !== published) paths.push(path);
  }
  return paths;
}

export function drawsInSketch(sketch: Sketch): boolean {
  const { code } = sketch.outline;
  const [timed, setup] = [sketch.timedCode(), sketch.bodyOf('setup')];
  const outsideSetup = code.slice(0, setup.start) + code.slice(setup.end);
  return (
    [...timed.matchAll(CALL)].some(([, name]) => !STOCK_CALL.test(name!)) ||
    PIXEL_WRITE.test(timed) ||
    outsideSetup.split(/\b(?:generateBMP|displayBMP)\b/).length > 3
  );
}

/** Layout, comments and includes make no difference to it. */
export function drawingChecksum(text: string): number {
  let drawing = withoutComments(text);
  for (const { index, 0: found } of [
    ...outlineOf(text).topLevel.matchAll(WEATHER_FUNCTION),
  ].reverse()) {
    drawing = drawing.slice(0, index) + drawing.slice(index + found.length);
  }
  return crc32(utf8(drawing.replace(/#\s*include\s*[<"].*?[>"]|[^!-~]/g, '')));
}
