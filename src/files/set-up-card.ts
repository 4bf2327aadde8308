import { requiredPictures, STARTER_PICTURES } from '../artwork/catalogue.ts';
import { artworkFile } from '../artwork/draw.ts';
import type { Card } from '../card/card.ts';
import { writeWithFolders } from '../card/operations.ts';
import type { CardDisplay } from '../displays/profile.ts';
import { fileSize } from '../rdc/header.ts';
import { readSelections, selectPicture, SELECTIONS } from '../settings/pictures/selection.ts';
import type { JobOptions } from '../support/job.ts';
import { inSteps, totalSize } from './progress.ts';

/** Adds a picture for each of a display's modes, and replaces nothing. */
export async function setUpCard(card: Card, display: CardDisplay, job: JobOptions = {}) {
  const pictures = [...requiredPictures(display), ...Object.values(STARTER_PICTURES)].map(
    (picture) => ({
      ...picture,
      size: fileSize({ ...display.panel(), frameCount: picture.artwork.frameCount }),
    }),
  );
  const step = inSteps(job, totalSize(pictures));
  for (const { path, artwork, size } of pictures) {
    const options = step(size);
    if (await card.stat(path)) continue;
    await writeWithFolders(card, path, await artworkFile(artwork, display), options);
  }

  const selected = await readSelections(card);
  for (const selection of SELECTIONS.filter((each) => !selected[each])) {
    await selectPicture(card, selection, STARTER_PICTURES[selection].path);
  }
}
