import { packLinks, type LinkList, type Links } from './links.ts';
import type { Spots } from './spots.ts';

const HEIRS = 4;
const REACH_IN_BLURS = 2.2;
/** Keeps the shares small: exact ones would ask for more than a level's worth of correction. */
const DAMPING = 0.1;
const SOLVER_ROUNDS = 8;

/**
 * For each pixel, the earlier pixels whose errors it makes up for, and by how much. Where
 * Floyd-Steinberg has four fixed shares, these suit each spot's real size and neighbours.
 */
export function errorPaths(spots: Spots): Links {
  const { area } = spots;
  const inherited = Array.from(area, (): LinkList => ({ pixels: [], weights: [] }));
  for (let pixel = 0; pixel < area.length; pixel++) {
    if (area[pixel] === 0) continue;
    const later = spots.around(pixel, REACH_IN_BLURS * spots.blur).filter((other) => other > pixel);
    const heirs = spots.nearest(pixel, later, HEIRS);
    const shares = bestShares(spots, pixel, heirs);
    heirs.forEach((heir, index) => {
      inherited[heir]!.pixels.push(pixel);
      inherited[heir]!.weights.push((shares[index]! * area[pixel]!) / area[heir]!);
    });
  }
  return packLinks(inherited);
}

/**
 * How to share a pixel's error among its `heirs`, the later pixels that take it on, so that their
 * spots together look most like its own: least squares, by Gauss-Seidel.
 */
function bestShares(spots: Spots, pixel: number, heirs: number[]): number[] {
  const wanted = heirs.map((heir) => spots.overlap(pixel, heir));
  const overlaps = heirs.map((heir) => heirs.map((other) => spots.overlap(heir, other)));
  const shares = heirs.map(() => 0);
  for (let round = 0; round < SOLVER_ROUNDS; round++) {
    for (let i = 0; i < heirs.length; i++) {
      let missing = wanted[i]!;
      for (let j = 0; j < heirs.length; j++) if (j !== i) missing -= shares[j]! * overlaps[i]![j]!;
      shares[i] = missing / (1 + DAMPING / spots.area[heirs[i]!]!);
    }
  }
  return shares;
}
