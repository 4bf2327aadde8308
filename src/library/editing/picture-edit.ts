import type { DisplayChoice } from '../../convert/conversion.ts';
import { completeSettings, type EditSettings } from '../../convert/settings.ts';
import { completeText, playedInfo, type TypedText } from '../../convert/source.ts';
import {
  Emitter,
  type ReadableStore,
  type Subscribable,
  type Unsubscribe,
} from '../../support/store.ts';
import {
  isSlideshow,
  tidyName,
  type LibraryPicture,
  type PictureChange,
  type PictureStore,
  type Slideshow,
} from '../library-picture.ts';
import { History } from './history.ts';
import { LiveConversion, type LiveState } from './live-conversion.ts';
import { sameEdit, sameRecipe, type Edit, type Recipe } from '../output/recipe.ts';
import { plainValues } from './suggestions.ts';
import { thumbnailOf } from '../output/thumbnail.ts';

/** One picture in the editor. Each change is stored at once, and converted live. */
export class PictureEdit {
  private readonly changed = new Emitter<void>();
  private readonly subscriptions: Unsubscribe[];
  private latest: LibraryPicture;
  private followed: Recipe;
  private thumbnailIsStale: boolean;

  readonly live = new LiveConversion();
  /** Of the settings, the typed text and the slides, whoever changed them. */
  readonly history: History<Edit>;
  /** Of the picture, the display or the conversion. */
  readonly changes: Subscribable<void> = this.changed;

  constructor(
    private readonly store: PictureStore,
    picture: LibraryPicture,
    private readonly display: ReadableStore<DisplayChoice>,
  ) {
    this.latest = picture;
    this.followed = this.recipe;
    this.history = new History<Edit>(picture, sameEdit, (edit) => this.restore(edit));
    this.thumbnailIsStale = !picture.thumbnail;
    this.subscriptions = [
      store.state.subscribe(() => this.followChanges()),
      display.subscribe(() => this.followChanges()),
      this.live.state.subscribe((state) => {
        if (state.phase === 'finished') this.refreshThumbnail(state);
        this.changed.emit();
      }),
    ];
    this.convert();
  }

  get picture(): LibraryPicture {
    return this.latest;
  }

  get recipe(): Recipe {
    const { source, settings } = this.latest;
    return { source, settings, display: this.display.value };
  }

  /** Whether the picture has been deleted, here or in another tab. */
  get isGone(): boolean {
    return !this.store.get(this.latest.id);
  }

  /** An empty name is a slip, so the old one stays. */
  rename(name: string): void {
    if (name.trim()) this.update({ name: tidyName(name) });
  }

  /** Classic means the stock converter, so changing to it also drops the automatic choices. */
  adjust(change: Partial<EditSettings>): void {
    const { settings } = this.latest;
    const turnsClassic = change.style === 'classic' && settings.style !== 'classic';
    const plain = turnsClassic ? plainValues(this.latest) : {};
    this.thumbnailIsStale = true;
    this.update({ settings: completeSettings({ ...settings, ...plain, ...change }) });
  }

  retype(change: Partial<TypedText>): void {
    const { source } = this.latest;
    if (source instanceof Blob || isSlideshow(source)) return;
    this.thumbnailIsStale = true;
    this.update(this.withSource(completeText({ ...source, ...change })));
  }

  changeSlideshow(change: (before: Slideshow) => Slideshow): void {
    const { source } = this.latest;
    if (isSlideshow(source)) this.update({ source: change(source) });
  }

  /** Starts again after `live.stop()` or a failure. */
  convert(): void {
    this.live.follow(this.recipe);
  }

  close(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.refreshThumbnail(this.live.state.value);
    this.live.close();
  }

  private restore({ source, settings }: Edit): void {
    this.thumbnailIsStale = true;
    this.update({ settings, ...this.withSource(source) });
  }

  /** A file stays as it is. A text's name follows it, until the owner gives it another. */
  private withSource(source: Edit['source']): PictureChange {
    const { name, source: before } = this.latest;
    if (source instanceof Blob || before instanceof Blob) return {};
    if (isSlideshow(source) || isSlideshow(before)) return { source };
    const naming = name === tidyName(before.text) ? { name: tidyName(source.text) } : {};
    return { source, animated: source.scrolling, ...naming };
  }

  private update(change: PictureChange): void {
    this.store.update(this.latest.id, change);
  }

  private followChanges(): void {
    this.latest = this.store.get(this.latest.id) ?? this.latest;
    const [before, now] = [this.followed, this.recipe];
    this.history.record(now);
    this.changed.emit();
    if (sameRecipe(before, now)) return;
    this.followed = now;
    // While the end is being trimmed, the frame to see is the last one.
    const { trimEnd } = now.settings;
    this.live.follow(now, trimEnd === before.settings.trimEnd ? undefined : trimEnd);
  }

  /** A slideshow has no `info`, and no thumbnail but its first slide's. */
  private refreshThumbnail({ shown, info }: LiveState): void {
    if (!this.thumbnailIsStale || !shown || !info) return;
    this.thumbnailIsStale = false;
    const { settings } = shown.recipe;
    const animated = playedInfo(info, settings).frameCount > 1;
    thumbnailOf(shown.conversion, settings).then(
      (thumbnail) => this.update({ thumbnail, animated }),
      () => (this.thumbnailIsStale = true),
    );
  }
}
