import { isCardError } from '../card/card-error.ts';
import type { Connection } from '../connection/connection.ts';
import type { Credentials, DisplayStatus } from '../connection/control.ts';
import type { Selection } from '../displays/modes.ts';
import { writeProgramme } from '../player/player-file.ts';
import { EMPTY_PROGRAMME, pathOf, type Programme } from '../player/programme.ts';
import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import { Problem } from '../support/problem.ts';
import { Emitter, type Subscribable } from '../support/store.ts';
import { readCardSettings, sameSettings, type CardSettings } from './card-settings.ts';
import { saveDisplayName } from './display-name.ts';
import { Form } from './form.ts';
import type { Look } from './look.ts';
import { readPictureChoices, type PictureChoices } from './picture-choices.ts';
import { selectPicture } from './selection.ts';
import { switchMode } from './switch-mode.ts';
import { saveTimeZone } from './time-zones/time-zone.ts';
import { findZone, type Zone } from './time-zones/zones.ts';
import { tryWifi } from './try-wifi.ts';
import { saveWeather } from './weather.ts';
import { forgetWifi, saveWifi } from './wifi.ts';

type Schedule = Omit<Programme, 'formats'>;

/** What stock firmware starts with. */
const STOCK_LOOK = { mode: 0, brightness: 50 };
const NO_WIFI: Credentials = { name: new Uint8Array(), password: new Uint8Array() };

/** One display's settings: what it has, what the owner has typed, and how to save that. */
export class DisplaySettings {
  private readonly changed = new Emitter<void>();
  private readonly notify = () => this.changed.emit();
  /** Readings and saves take turns, so that a slow reading never replaces a later one. */
  private readonly mutex = new Mutex();
  /** How often a reading has differed from the one before, other than by a save from here. */
  private foreignChanges = 0;
  /** The fields of `look` that were changed after the programme. */
  private readonly touched = new Set<string>();

  readonly changes: Subscribable<void> = this.changed;
  /** Absent until read, and where no display is running. */
  status?: DisplayStatus;
  /** Absent until read, and where the display has no card. */
  saved?: CardSettings;
  /** A new object after each `refresh`, since any picture may have been replaced by then. */
  pictures: PictureChoices = { listed: [], missing: [] };
  /** The computer's own, where tzdata knows it. */
  readonly localZone?: Zone;

  readonly look = new Form(() => {
    const { mode, brightness } = this.status ?? STOCK_LOOK;
    return { mode, brightness };
  }, this.notify);
  readonly name = new Form(() => ({ name: this.saved?.name ?? '' }), this.notify);
  /** One field, so that an edited half is never shown beside another card's other half. */
  readonly wifi = new Form(() => ({ credentials: this.saved?.wifi ?? NO_WIFI }), this.notify);
  readonly time = new Form(() => {
    const { rule, zone } = this.saved?.timeZone ?? {};
    return { zone: (rule ? zone : this.localZone)?.name ?? '' };
  }, this.notify);
  readonly weather = new Form(
    () => this.saved?.weather ?? { key: '', city: '', country: '' },
    this.notify,
  );
  readonly schedule = new Form((): Schedule => {
    const { playlist, playlistOn, hours } = this.savedProgramme;
    return { playlist, playlistOn, hours };
  }, this.notify);
  readonly formats = new Form(() => this.savedProgramme.formats, this.notify);

  constructor(
    readonly connection: Connection,
    localZone: string,
  ) {
    this.localZone = findZone(localZone);
  }

  get hasUnsavedEdits(): boolean {
    const forms = [this.name, this.wifi, this.time, this.weather, this.schedule, this.formats];
    return forms.some((form) => form.isUnsaved);
  }

  get savedProgramme(): Programme {
    return this.saved?.player.programme ?? EMPTY_PROGRAMME;
  }

  /** With the edits that are not saved yet. */
  get programme(): Programme {
    return { ...this.schedule.value, formats: this.formats.value };
  }

  /** Whether the player draws, or on a card in a reader, whether the owner evidently counts on it. */
  get usesPlayer(): boolean {
    const { can, rdLink } = this.connection;
    const isEdited = this.schedule.isUnsaved || this.formats.isUnsaved;
    return can.play || isEdited || (!rdLink && this.saved?.player.state === 'sound');
  }

  /** Whether the display has a playlist, but shows a mode that was chosen since. */
  get isPlaylistInterrupted(): boolean {
    const { playlist, playlistOn } = this.savedProgramme;
    const canPlay = playlist.some(
      ({ screen }) => !this.pictures.missing.includes(pathOf(screen) ?? ''),
    );
    return this.connection.can.play && playlistOn && canPlay && this.status?.playing === false;
  }

  /** What the preview takes from `look` whatever the programme says, as the display does. */
  get held(): Record<keyof Look, boolean> {
    const isInterrupted = this.isPlaylistInterrupted && !this.schedule.isUnsaved;
    return {
      mode: this.touched.has('mode') || isInterrupted,
      brightness: this.touched.has('brightness'),
    };
  }

  editLook(change: Partial<Look>): void {
    for (const field of Object.keys(change)) this.touched.add(field);
    this.look.edit(change);
  }

  editSchedule(change: Partial<Schedule>): void {
    this.touched.clear();
    this.schedule.edit(change);
  }

  async refresh(): Promise<void> {
    this.touched.clear();
    await this.refreshStatus();
    await this.mutex.run(async () => {
      const { player } = await this.readSaved();
      this.pictures = await readPictureChoices(this.connection, player.programme);
      this.notify();
    });
  }

  async refreshStatus(): Promise<void> {
    this.status = await this.connection.control?.status();
    this.notify();
  }

  /** Sends the mode and brightness as they stand. Of many quick changes, only the last goes. */
  saveLook(): Promise<void> {
    const { control, can } = this.connection;
    return this.mutex.run(async () => {
      if (!control || !can.setLook || !this.look.isUnsaved) return;
      await this.look.save(async (_, { mode, brightness }) => {
        try {
          if (brightness !== undefined) await control.setBrightness(brightness);
          if (mode !== undefined) await switchMode(this.connection, mode);
        } finally {
          await this.refreshStatus();
        }
        // Switching the mode may have selected the black picture.
        if (mode !== undefined && this.status?.hasCard) await this.readSaved();
      });
    });
  }

  async resumePlayer(): Promise<void> {
    await this.connection.control?.resumePlayer();
    this.touched.clear();
    await this.refreshStatus();
  }

  /** Also sets a mode that was held back because of its picture. */
  async selectPicture(selection: Selection, path: string | undefined, job?: JobOptions) {
    await this.writeIfUnchanged(() => selectPicture(this.connection.card, selection, path, job));
    await this.saveLook();
  }

  saveName(): Promise<void> {
    return this.name.save(({ name }) =>
      this.writeIfUnchanged(() => saveDisplayName(this.connection, name)),
    );
  }

  /** Resolves to the address that the display got, where it tried the network. `anyway` skips that. */
  saveWifi({ anyway = false, signal }: JobOptions & { anyway?: boolean } = {}): Promise<
    string | undefined
  > {
    return this.wifi.save(async ({ credentials }) => {
      const address = await this.writeIfUnchanged(async () => {
        const got = anyway ? undefined : await tryWifi(this.connection, credentials, signal);
        await saveWifi(this.connection.card, credentials);
        return got;
      });
      await this.refreshStatus();
      return address;
    });
  }

  forgetWifi(): Promise<void> {
    return this.wifi.save(() => this.writeIfUnchanged(() => forgetWifi(this.connection.card)));
  }

  saveTimeZone(): Promise<Zone> {
    return this.time.save(({ zone }) =>
      this.writeAndReload(() => saveTimeZone(this.connection.card, zone)),
    );
  }

  saveWeather(): Promise<void> {
    return this.weather.save((weather, changes) =>
      this.writeAndReload(() => saveWeather(this.connection.card, weather, changes)),
    );
  }

  saveSchedule(): Promise<void> {
    return this.schedule.save((schedule) => this.saveProgramme(schedule));
  }

  saveFormats(): Promise<void> {
    return this.formats.save((formats) => this.saveProgramme({ formats }));
  }

  private async saveProgramme(part: Partial<Programme>): Promise<void> {
    const { card } = this.connection;
    await this.writeAndReload(() => writeProgramme(card, { ...this.savedProgramme, ...part }));
    await this.refreshStatus();
  }

  private async writeAndReload<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = await this.writeIfUnchanged(write);
    await this.connection.control?.reloadSettings();
    return result;
  }

  /** Every write to the card goes through here, so that none lands on a card that was not shown. */
  private writeIfUnchanged<Result>(write: () => Promise<Result>): Promise<Result> {
    const { foreignChanges } = this;
    return this.mutex.run(async () => {
      await this.readSaved();
      if (this.foreignChanges !== foreignChanges) {
        this.refresh().catch(() => undefined);
        throw new Problem('settings/card-changed', {});
      }
      const result = await write().catch(async (error: unknown) => {
        await this.readSaved({ afterOwnWrite: true }).catch(() => undefined);
        throw error;
      });
      await this.readSaved({ afterOwnWrite: true });
      return result;
    });
  }

  private async readSaved({ afterOwnWrite = false } = {}): Promise<CardSettings> {
    try {
      const found = await readCardSettings(this.connection.card, this.localZone?.name ?? '');
      if (!afterOwnWrite && !(this.saved && sameSettings(this.saved, found))) this.foreignChanges++;
      this.saved = found;
      this.connection.name.set(found.name);
      return found;
    } catch (error) {
      if (isCardError(error, 'no-card')) this.saved = undefined;
      throw error;
    } finally {
      this.notify();
    }
  }
}
