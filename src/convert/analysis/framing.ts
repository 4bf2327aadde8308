import type { Extent } from '../fit/fitter.ts';
import type { Size } from '../images.ts';
import { contentMask, type Backdrop } from './backdrop.ts';
import type { Survey } from './survey.ts';

/** Content this much wider than high, or higher than wide, is a banner and no photo. */
const BANNER_ASPECT = 2.5;
/** Things that cross a transparent scene cover less of it than this. A sprite covers more. */
const MOST_COVER_OF_SCENE = 0.15;
/** In widths of the picture. */
const HAIR = 0.005;

/** Whether to frame a picture by its content. Photos and scenes keep the framing that they have. */
export function needsFraming(
  size: Size,
  survey: Survey,
  ground: Backdrop,
  isDrawing: boolean,
): boolean {
  if (!survey.extent) return false;
  const { box, circle } = survey.extent;
  const height = size.height / size.width;
  const radiusShown = Math.min(1, height) / 2;
  const offCentre = Math.hypot(circle.x - 0.5, circle.y - height / 2);
  const isCut = offCentre + circle.radius > 1.02 * radiusShown;

  if (isCut && Math.max(box.width / box.height, box.height / box.width) >= BANNER_ASPECT)
    return true;
  if (touchesEdge(box, height) && isScene(survey, ground)) return false;
  if (ground.kind === 'transparent') return true;
  // The middle of a dark square is how a clock face or an icon is laid out, margin and all.
  const isLaidOut =
    ground.kind === 'dark' && height === 1 && offCentre < 0.02 && circle.radius > radiusShown / 4;
  return isDrawing && (isCut || !isLaidOut);
}

function touchesEdge(box: Extent['box'], height: number): boolean {
  const reachesSide = Math.abs(box.x - 0.5) + box.width / 2 > 0.5 - HAIR;
  return reachesSide || Math.abs(box.y - height / 2) + box.height / 2 > height / 2 - HAIR;
}

/** An animation in which things come and go over the edges, which would show if it were shrunk. */
function isScene({ samples, isPixelArt }: Survey, ground: Backdrop): boolean {
  if (samples.length === 1 || isPixelArt) return false;
  if (ground.kind !== 'transparent') return true;
  return samples.every((sample) => {
    const covered = contentMask(sample, ground).reduce((sum, each) => sum + each, 0);
    return covered < MOST_COVER_OF_SCENE * sample.pixels.length;
  });
}
