import type { Range } from '../../convert/controls.ts';
import { clamp } from '../../support/clamp.ts';
import { Problem } from '../../support/problem.ts';
import {
  isSlideshow,
  newId,
  newPicture,
  type LibraryPicture,
  type PictureStore,
  type Slide,
  type Slideshow,
} from '../library-picture.ts';

export const MAX_SLIDES = 100;
export const DEFAULT_SECONDS = 3;
export const SECONDS_RANGE: Range = { min: 0.1, max: 600, step: 0.1 };

export function newSlideshow(name: string, pictures: readonly LibraryPicture[]): LibraryPicture {
  const slideshow = withSlidesAdded({ transition: 'fade', slides: [] }, pictures);
  return { ...newPicture(name, slideshow), animated: true };
}

/** Copies of the pictures go at the end. Another slideshow gives all of its slides. */
export function withSlidesAdded(
  slideshow: Slideshow,
  pictures: readonly LibraryPicture[],
): Slideshow {
  const added = pictures
    .flatMap(({ source, ...rest }) => (isSlideshow(source) ? source.slides : { ...rest, source }))
    .map((slide) => ({ ...slide, id: newId() }));
  checkSlideCount(slideshow.slides.length + added.length);
  return { ...slideshow, slides: [...slideshow.slides, ...added] };
}

/** Moves a slide to `index`, or puts one that was removed back there. */
export function withSlideAt(slideshow: Slideshow, slide: Slide, index: number): Slideshow {
  const slides = withoutSlide(slideshow, slide.id).slides.toSpliced(index, 0, slide);
  checkSlideCount(slides.length);
  return { ...slideshow, slides };
}

export function withoutSlide(slideshow: Slideshow, id: string): Slideshow {
  return { ...slideshow, slides: slideshow.slides.filter((slide) => slide.id !== id) };
}

export function withSlideChanged(
  slideshow: Slideshow,
  id: string,
  change: Partial<Slide>,
): Slideshow {
  const slides = slideshow.slides.map((slide) =>
    slide.id === id ? { ...slide, ...change } : slide,
  );
  return { ...slideshow, slides };
}

/** A valid time from anything. `undefined` stands for the default. */
export function completeSeconds(given: unknown): number | undefined {
  if (typeof given !== 'number' || !Number.isFinite(given)) return undefined;
  return clamp(Math.round(given * 10) / 10, SECONDS_RANGE.min, SECONDS_RANGE.max);
}

export function checkSlideCount(count: number): void {
  if (count > MAX_SLIDES)
    throw new Problem('library/too-many-slides', { count, limit: MAX_SLIDES });
}

/** The slides of one slideshow, to be edited as the library's own pictures are. */
export function slidesOf(library: PictureStore, slideshowId: string): PictureStore {
  const slideshow = () => {
    const source = library.get(slideshowId)?.source;
    return source && isSlideshow(source) ? source : undefined;
  };
  return {
    state: library.state,
    get: (id) => slideshow()?.slides.find((slide) => slide.id === id),
    update(id, change) {
      const before = slideshow();
      if (!before) return;
      library.update(slideshowId, {
        source: withSlideChanged(before, id, change as Partial<Slide>),
      });
    },
  };
}
