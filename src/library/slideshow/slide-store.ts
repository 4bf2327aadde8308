import { isSlideshow, type Slide } from '../library-picture.ts';
import type { PictureStore } from '../editing/picture-edit.ts';
import { withSlideChanged } from './slideshow.ts';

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
