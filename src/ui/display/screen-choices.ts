import { msg } from '@lit/localize';
import { nameOf, samePath } from '../../card/path.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { weatherPicturePath, type Mode } from '../../displays/modes.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { Thumbnails } from '../../files/thumbnails.ts';
import { pathOf, type Screen } from '../../player/programme.ts';
import type { OverlayData } from '../../preview/labels.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import type { PictureChoices } from '../../settings/pictures/picture-choices.ts';
import { selectionShownIn } from '../../settings/pictures/selection.ts';
import { findZone } from '../../settings/time-zones/zones.ts';
import type { TransferQueue } from '../../transfers/transfer-queue.ts';
import type { OptionGroup, ThumbnailOption } from './thumbnail-select.ts';

/** Kept until the card's pictures are next listed, when any of them may have been replaced. */
const thumbnailsOf = new WeakMap<PictureChoices, Thumbnails>();

/** The modes and pictures that a display can show, as the options of a thumbnail select. */
export class ScreenChoices {
  readonly display: CardDisplay;
  readonly pictures: PictureChoices;
  readonly thumbnails: Thumbnails;

  constructor(
    private readonly settings: DisplaySettings,
    { transfers }: TransferQueue,
  ) {
    const { connection, pictures } = settings;
    this.display = cardDisplayFor(connection.model);
    this.pictures = pictures;
    this.thumbnails = thumbnailsOf.get(pictures) ?? new Thumbnails(connection.card, transfers);
    thumbnailsOf.set(pictures, this.thumbnails);
  }

  modeOptions(): ThumbnailOption[] {
    const overlay = overlayOf(this.settings);
    return this.display.card.modes.map((mode) => ({
      value: String(mode.number),
      label: mode.name,
      mode,
      overlay,
      path: this.backgroundOf(mode),
    }));
  }

  /** The pictures folder's, after the `current` one if that lies elsewhere. */
  pictureOptions(current?: string): ThumbnailOption[] {
    const { listed } = this.pictures;
    const paths =
      current && !listed.includes(this.asListed(current)) ? [current, ...listed] : listed;
    return paths.map((path) => ({ value: path, label: nameOf(path), isName: true, path }));
  }

  /** Both kinds. `screenOf` reads their values. */
  screenGroups(current?: Screen): OptionGroup[] {
    return [
      {
        label: msg('Built in', { desc: 'The firmware’s own screens' }),
        options: this.modeOptions(),
      },
      { label: msg('Pictures'), options: this.pictureOptions(pathOf(current)) },
    ];
  }

  optionValue(screen: Screen | undefined): string {
    if (!screen) return '';
    return 'path' in screen ? this.asListed(screen.path) : String(screen.mode);
  }

  nameOf(screen: Screen): string {
    return 'path' in screen
      ? nameOf(screen.path)
      : (this.display.card.modes[screen.mode]?.name ?? '');
  }

  backgroundOf(mode: Mode | undefined): string | undefined {
    const { saved } = this.settings;
    if (!saved) return undefined;
    if (mode?.background === 'home') return this.display.card.homePicture;
    if (mode?.background === 'weather') return weatherPicturePath('02');
    const selection = selectionShownIn(mode);
    return selection && saved.selections[selection];
  }

  /** A typed path may differ from its file's in letter case. */
  private asListed(path: string): string {
    return this.pictures.listed.find((each) => samePath(each, path)) ?? path;
  }
}

/** What the modes write on the disc, with the edits that are not saved yet. */
export function overlayOf({ wifi, time, status }: DisplaySettings): OverlayData {
  return {
    network: wifiText(wifi.value.credentials.name) || status?.wifi.network || undefined,
    address: status?.wifi.address || undefined,
    timeZone: findZone(time.value.zone)?.name,
  };
}

export function screenOf(value: string): Screen {
  return value.startsWith('/') ? { path: value } : { mode: Number(value) };
}
