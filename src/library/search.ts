import { isSlideshow, type LibraryPicture } from './library-picture.ts';

/** A picture never changes in place, so its text needs folding only once. */
const foldedTexts = new WeakMap<LibraryPicture, string>();

/** The pictures that hold every word, in a name or in typed text, whatever its case and accents. */
export function search(
  pictures: readonly LibraryPicture[],
  query: string,
): readonly LibraryPicture[] {
  if (!query.trim()) return pictures;
  const words = fold(query).split(/\s+/);
  return pictures.filter((picture) => {
    if (!foldedTexts.has(picture)) foldedTexts.set(picture, fold(textOf(picture)));
    return words.every((word) => foldedTexts.get(picture)!.includes(word));
  });
}

function textOf({ name, source }: LibraryPicture): string {
  if (source instanceof Blob) return name;
  return [name, ...(isSlideshow(source) ? source.slides.map(textOf) : [source.text])].join(' ');
}

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}
