import type { DisplayChoice } from '../../convert/conversion.ts';
import { sameData } from '../../support/same-data.ts';
import { isSlideshow, type LibraryPicture } from '../library-picture.ts';

export type Edit = Pick<LibraryPicture, 'source' | 'settings'>;

/** Everything that decides what a conversion gives. */
export interface Recipe extends Edit {
  display: DisplayChoice;
}

/** For two recipes of one picture. */
export function sameRecipe(a: Recipe, b: Recipe): boolean {
  return sameEdit(a, b) && sameData(a.display, b.display);
}

/** For two states of one picture. */
export function sameEdit(a: Edit, b: Edit): boolean {
  return sameSource(a.source, b.source) && sameData(a.settings, b.settings);
}

/** For two sources of one picture. */
export function sameSource(a: Recipe['source'], b: Recipe['source']): boolean {
  return a === b || sameData(changeablePartOf(a), changeablePartOf(b));
}

/** A file never changes, though the library may swap it for its stored copy. */
function changeablePartOf(source: Recipe['source']): unknown {
  if (source instanceof Blob) return undefined;
  if (!isSlideshow(source)) return source;
  return [
    source.transition,
    source.slides.map((each) => [
      each.id,
      each.seconds,
      each.settings,
      changeablePartOf(each.source),
    ]),
  ];
}
