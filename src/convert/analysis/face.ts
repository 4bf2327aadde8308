import { clamp } from '../../support/clamp.ts';
import type { Area } from '../images.ts';
import type { Sample } from './frames.ts';

/** The widths that are tried, as shares of the picture's shorter side. */
const FACE_WIDTHS = [0.1, 0.125, 0.155, 0.19, 0.24, 0.3, 0.37, 0.46, 0.56, 0.68];
const FACE_ASPECT = 1.3;
/** Of the eyes against the cheeks: darker eyes than this are no better evidence. */
const EYE_DARKNESS = 0.25;
const LEAST_SCORE = 0.4;
/** Hands and knees look much like faces, but lie lower. This is taken off at the bottom edge. */
const LOW_PENALTY = 0.4;
/** Small patches match by chance more often. This is added for a face as wide as the picture. */
const SIZE_BONUS = 0.6;
/** Of the picture's width, at either side. A face that lies out there is not the subject. */
const SIDE = 0.15;

/** Whether a packed pixel may be skin, of any shade: an orange that is neither grey nor vivid. */
export function isSkin(pixel: number): boolean {
  const [red, green, blue] = [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
  const range = red - Math.min(green, blue);
  if (red < 45 || range < 0.13 * red || range > 0.72 * red) return false;
  return green - blue > -0.25 * range && green - blue < 0.68 * range;
}

/**
 * The likeliest face: an upright patch of skin, with less skin around it, and two darker places for
 * eyes. That is enough to aim a crop. It finds no face in black and white.
 */
export function findFace(sample: Sample, within: Area): Area | undefined {
  const skin = meansOver(sample, (pixel) => Number(pixel >>> 24 > 127 && isSkin(pixel)));
  const tone = meansOver(sample, (pixel) => (pixel & 255) + ((pixel >> 8) & 255));
  const side = Math.min(within.width * sample.width, within.height * sample.height);
  const [across, down] = [side / sample.width, side / sample.height];
  const middle = { left: 0.5 - across / 2, top: 0.5 - down / 2, width: across, height: down };
  // In a close-up, one eye or a lock of hair could pass for a small face.
  const isCloseUp = skin(middle, 0.2, 0.2, 0.8, 0.8) > 0.6;
  const [from, to] = [SIDE, 1 - SIDE].map((share) => within.left + share * within.width);
  let best: Area | undefined;
  let bestScore = LEAST_SCORE;
  for (const share of FACE_WIDTHS.filter((each) => !isCloseUp || each > 0.4)) {
    const [width, height] = [share * across, FACE_ASPECT * share * down];
    for (let top = within.top; top + height <= within.top + within.height; top += height / 10) {
      for (let left = from!; left + width <= to!; left += width / 8) {
        const face = { left, top, width, height };
        const score = likeness(face, skin, tone) + SIZE_BONUS * share - LOW_PENALTY * top;
        if (score > bestScore) [best, bestScore] = [face, score];
      }
    }
  }
  return best && downToChin(best, skin);
}

/** The best match may be a forehead, or end at the mouth. */
function downToChin(face: Area, skin: Mean): Area {
  let bottom = 1;
  while (bottom < 1.45 && skin(face, 0.25, bottom, 0.75, bottom + 0.1) > 0.5) bottom += 0.1;
  return { ...face, height: bottom * face.height };
}

function likeness(face: Area, skin: Mean, tone: Mean): number {
  const inside = skin(face, 0.1, 0.1, 0.9, 0.9);
  if (inside < 0.55) return -Infinity;
  const beside = skin(face, -0.45, 0, -0.1, 1) + skin(face, 1.1, 0, 1.45, 1);
  const around = (beside + skin(face, 0, -0.35, 1, -0.1)) / 3;
  const forehead = tone(face, 0.25, 0.1, 0.75, 0.26);
  const nose = tone(face, 0.42, 0.3, 0.58, 0.5);
  const eye = (from: number, to: number) => {
    const cheek = tone(face, from, 0.48, to, 0.66);
    return 1 - tone(face, from, 0.3, to, 0.44) / (Math.min(cheek, forehead, nose) + 1);
  };
  const eyes = Math.min(eye(0.14, 0.4), eye(0.6, 0.86), EYE_DARKNESS) / EYE_DARKNESS;
  return (
    0.7 * (inside - around) - 0.4 * skin(face, -1.5, -0.5, 2.5, 3) + 0.6 * Math.max(-0.5, eyes)
  );
}

/** The mean over a part of an area, whose sides are given as shares of that area. */
type Mean = (area: Area, left: number, top: number, right: number, bottom: number) => number;

/** A summed-area table gives the mean over any rectangle in four look-ups. */
function meansOver({ width, height, pixels }: Sample, valueOf: (pixel: number) => number): Mean {
  const row = width + 1;
  const sums = new Int32Array(row * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0, inRow = 0; x < width; x++) {
      inRow += valueOf(pixels[y * width + x]!);
      sums[(y + 1) * row + x + 1] = sums[y * row + x + 1]! + inRow;
    }
  }
  const pixelAt = (place: number, length: number) => Math.round(clamp(place) * length);
  return (area, left, top, right, bottom) => {
    const x0 = pixelAt(area.left + left * area.width, width);
    const x1 = pixelAt(area.left + right * area.width, width);
    const y0 = pixelAt(area.top + top * area.height, height);
    const y1 = pixelAt(area.top + bottom * area.height, height);
    const sum =
      sums[y1 * row + x1]! - sums[y1 * row + x0]! - sums[y0 * row + x1]! + sums[y0 * row + x0]!;
    return sum / Math.max(1, (x1 - x0) * (y1 - y0));
  };
}
