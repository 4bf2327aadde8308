import type { DisplayChoice } from '../../convert/conversion.ts';
import { openSource } from '../../convert/open-source.ts';
import { completeSettings } from '../../convert/settings.ts';
import { sameData } from '../../support/same-data.ts';
import { Batch } from '../batch.ts';
import type { LibraryPicture, PictureStore } from '../library-picture.ts';
import { plainValues } from './suggestions.ts';
import { thumbnailOf } from '../output/thumbnail.ts';

/** Drops each picture's automatic choices at once, and resolves when the thumbnails show it. */
export async function resetToPlain(
  store: PictureStore,
  pictures: readonly LibraryPicture[],
  display: DisplayChoice,
): Promise<void> {
  const changed = pictures.map((picture) => ({
    ...picture,
    settings: completeSettings({ ...picture.settings, ...plainValues(picture) }),
  }));
  for (const { id, settings } of changed) store.update(id, { settings });

  const redraw = async ({ id, source, settings }: LibraryPicture) => {
    if (!(source instanceof Blob)) return undefined;
    const opened = await openSource(source);
    const draft = await opened.draft(settings, display).finally(() => opened.close());
    return { id, settings, thumbnail: await thumbnailOf(draft, settings) };
  };
  // A picture that no longer opens keeps its thumbnail, and says why in the editor.
  for await (const redrawn of new Batch().results(changed, redraw, {})) {
    if (!redrawn) continue;
    const { id, settings, thumbnail } = redrawn;
    const isEditedSince = !sameData(store.get(id)?.settings, settings);
    if (!isEditedSince) store.update(id, { thumbnail });
  }
}
