import { msg, str } from '@lit/localize';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Connection } from '../../../connection/connection.ts';
import { addFiles } from '../../../library/intake/add-files.ts';
import { exportArchive } from '../../../library/storage/archive.ts';
import { Batch } from '../../../library/batch.ts';
import { copyOf, type LibraryPicture, type Slideshow } from '../../../library/library-picture.ts';
import { joinedFile, type NumberedFrames } from '../../../library/intake/numbered-frames.ts';
import { sameEdit } from '../../../library/output/recipe.ts';
import { newSlideshow, withSlidesAdded } from '../../../library/slideshow/slideshow.ts';
import type { TransferQueue } from '../../../transfers/transfer-queue.ts';
import { formatNumber, plural } from '../../messages/format.ts';
import { nameOfCopy, shownName } from '../../messages/picture-name.ts';
import { Activity } from '../../shared/activity.ts';
import { download } from '../../shared/download.ts';
import { icon } from '../../shared/icon.ts';
import { failuresNotice, offer, warningsNotice } from '../notices.ts';
import {
  describeSending,
  downloadAll,
  sendAll,
  type PictureBatch,
} from '../delivery/many-pictures.ts';
import type { Workspace } from '../workspace.ts';

const ARCHIVE_NAME = 'rd-studio-library.zip';

type Pictures = readonly LibraryPicture[];

interface Deletion {
  pictures: Pictures;
  /** The animation that took their place, as it was made. */
  animation?: LibraryPicture;
}

/** What the owner can do to several pictures at once, with its progress and its outcome. */
export class LibraryActions {
  private readonly activity: Activity;
  private batch = new Batch();
  /** Each deletion that can still be undone, the latest last. */
  private readonly deletions: Deletion[] = [];

  /** `open` shows a picture in the editor. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly workspace: () => Workspace,
    private readonly open: (picture: LibraryPicture) => void,
  ) {
    this.activity = new Activity(host);
  }

  get busy(): boolean {
    return this.activity.busy;
  }

  /** The transfer queue shows its progress, and cancels it. */
  send(pictures: Pictures, connection: Connection, transfers: TransferQueue): void {
    const task = () => sendAll(this.batchOf(pictures), connection, transfers);
    this.run(() => describeSending(pictures.length), task);
  }

  download(pictures: Pictures): void {
    const text = () =>
      plural(pictures.length, (count) => ({
        one: msg(str`Converting ${count} picture…`),
        other: msg(str`Converting ${count} pictures…`),
      }));
    this.run(text, (job) => downloadAll(this.batchOf(pictures), job), { cancellable: true });
  }

  export(pictures: Pictures): void {
    const exported = () =>
      plural(pictures.length, (count) => ({
        one: msg(str`Exported ${count} picture as ${ARCHIVE_NAME}.`),
        other: msg(str`Exported ${count} pictures as ${ARCHIVE_NAME}.`),
      }));
    this.run(
      () => msg('Packing the library…'),
      async (job) => {
        download(ARCHIVE_NAME, await exportArchive(pictures, job));
        return exported;
      },
      { cancellable: true },
    );
  }

  makeSlideshow(pictures: Pictures): void {
    this.runAtOnce(() => {
      const slideshow = newSlideshow(msg('Slideshow'), pictures);
      this.workspace().library.add(slideshow);
      this.open(slideshow);
    });
  }

  addToSlideshow(slideshow: LibraryPicture<Slideshow>, pictures: Pictures): void {
    this.runAtOnce(() => {
      const source = withSlidesAdded(slideshow.source, pictures);
      this.workspace().library.update(slideshow.id, { source });
      this.open(slideshow);
    });
  }

  /** The frames go only once the animation has opened, and their deletion can be undone. */
  makeAnimation(series: NumberedFrames): void {
    const { library, display } = this.workspace();
    this.run(
      () => msg('Making the animation…'),
      async (job) => {
        const file = joinedFile(series, series.name || msg('Animation'));
        const options = { ...job, display: display.choice.value, nameCopy: nameOfCopy };
        const { added, failures } = await addFiles(library, [file], options);
        if (!added[0]) throw failures[0]!.error;
        const frames = series.frames.flatMap(({ id }) => library.get(id) ?? []);
        this.delete(frames, added[0]);
        this.open(added[0]);
      },
      { cancellable: true },
    );
  }

  duplicate(pictures: Pictures): void {
    const { library } = this.workspace();
    for (const picture of pictures) library.add(copyOf(picture, nameOfCopy(picture.name)));
  }

  delete(pictures: Pictures, animation?: LibraryPicture): void {
    this.deletions.push({ pictures, animation });
    for (const { id } of pictures) this.workspace().library.remove(id);
  }

  render(): TemplateResult {
    const deleted = this.deletions.at(-1);
    const undo = html`${icon('undo')}${msg('Undo')}`;
    return html`<div role="status" class="live">
        ${deleted ? offer(describeDeletion(deleted), undo, () => this.undo()) : nothing}
      </div>
      ${this.activity.render()}
      <div role="status" class="live">${warningsNotice(this.batch.warnings)}</div>
      ${failuresNotice(this.batch.failures, (name) => msg(str`“${name}” could not be converted.`))}`;
  }

  private undo(): void {
    const { library } = this.workspace();
    const { pictures = [], animation } = this.deletions.pop() ?? {};
    for (const picture of pictures) library.add(picture);
    // An animation that the owner has worked on since is theirs to delete.
    const now = animation && library.get(animation.id);
    if (now && now.name === animation.name && sameEdit(now, animation)) library.remove(now.id);
    this.host.requestUpdate();
  }

  private batchOf(pictures: Pictures): PictureBatch {
    return { pictures, display: this.workspace().display.choice.value, batch: this.batch };
  }

  private run(...work: Parameters<Activity['run']>): void {
    if (this.busy) return;
    this.batch = new Batch();
    void this.activity.run(...work);
  }

  /** For what takes no time, but may be refused. */
  private runAtOnce(change: () => void): void {
    this.run(
      () => '',
      (): Promise<void> => Promise.resolve().then(change),
    );
  }
}

function describeDeletion({ pictures, animation }: Deletion): string {
  if (animation) {
    const [count, name] = [formatNumber(pictures.length), shownName(animation.name)];
    return msg(str`The ${count} frames are now one animation, “${name}”.`);
  }
  return plural(pictures.length, (count) => ({
    one: msg(str`Deleted “${shownName(pictures[0]!.name)}”.`),
    other: msg(str`Deleted ${count} pictures.`),
  }));
}
