import { isCardError } from '../card/card-error.ts';
import type { Connection } from '../connection/connection.ts';
import type { Credentials, DisplayStatus } from '../connection/control.ts';
import type { Selection } from '../displays/modes.ts';
import { followedScreens } from '../player/follow.ts';
import { readPlayerFile, writeProgramme } from '../player/player-file.ts';
import { EMPTY_PROGRAMME, pathOf, type Programme } from '../player/programme.ts';
import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import { Emitter, type Subscribable } from '../support/store.ts';
import { readCardSettings, type CardSettings } from './card-settings.ts';
import { saveDisplayName } from './display-name.ts';
import { Form } from './form.ts';
import { LookSettings } from './look/look-settings.ts';
import { readPictureChoices, type PictureChoices } from './pictures/picture-choices.ts';
import { movesIn } from './pictures/references.ts';
import { selectPicture } from './pictures/selection.ts';
import { saveTimeZone } from './time-zones/time-zone.ts';
import { findZone, type Zone } from './time-zones/zones.ts';
import { misreadWeather, saveWeather } from './weather/weather.ts';
import { forgetWifi, saveWifi, tryWifi } from './wifi/wifi.ts';

type Schedule = Omit<Programme, 'formats'>;

const FORMS = ['wifi', 'schedule', 'time', 'weather', 'formats', 'name'] as const;
export type FormName = (typeof FORMS)[number];

const NO_WIFI: Credentials = { name: new Uint8Array(), password: new Uint8Array() };

/** One display's settings: what it has, what the owner has typed, and how to save that. */
export class DisplaySettings {
  private readonly changed = new Emitter<void>();
  private readonly notify = () => this.changed.emit();
  /** Readings and writes take turns, so that a slow reading never replaces a later one. */
  private readonly turns = new Mutex();

  readonly changes: Subscribable<void> = this.changed;
  /** As last read, which is again after each write. Absent until then, and without a card. */
  saved?: CardSettings;
  /** A new object after each `refresh`, since any picture may have been replaced by then. */
  pictures: PictureChoices = { listed: [], missing: [] };
  /** The computer's own, where tzdata knows it. */
  readonly localZone?: Zone;

  readonly look: LookSettings;
  readonly name = new Form(() => ({ name: this.connection.name.value }), this.notify);
  /** Name and password are one field, since they are one setting. */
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
    this.look = new LookSettings(connection, this.notify, () => this.saved?.selections.image);
    connection.name.subscribe(this.notify);
    connection.changes.subscribe((change) => {
      const moves = movesIn(change);
      if (moves.length === 0 || !this.schedule.isUnsaved) return;
      this.schedule.edit(followedScreens(this.schedule.value, moves));
    });
  }

  get status(): DisplayStatus | undefined {
    return this.look.status;
  }

  get unsavedForms(): FormName[] {
    return FORMS.filter((form) => this[form].isUnsaved);
  }

  get hasUnsavedEdits(): boolean {
    return this.unsavedForms.length > 0;
  }

  get savedProgramme(): Programme {
    return this.saved?.player.programme ?? EMPTY_PROGRAMME;
  }

  /** With the edits that are not saved yet. */
  get programme(): Programme {
    return { ...this.schedule.value, formats: this.formats.value };
  }

  /** Whether to preview the player's drawing: it runs, or the owner has a programme for it. */
  get usesPlayer(): boolean {
    const { can, rdLink } = this.connection;
    const isEdited = this.schedule.isUnsaved || this.formats.isUnsaved;
    return can.play || isEdited || (!rdLink && this.saved?.player.state === 'readable');
  }

  /** Whether the display has a playlist, but shows a mode that was chosen since. */
  get isPlaylistInterrupted(): boolean {
    const { playlist, playlistOn } = this.savedProgramme;
    const canPlay = playlist.some(
      ({ screen }) => !this.pictures.missing.includes(pathOf(screen) ?? ''),
    );
    return this.connection.can.play && playlistOn && canPlay && this.status?.playing === false;
  }

  editSchedule(change: Partial<Schedule>): void {
    this.look.release();
    this.schedule.edit(change);
  }

  async refresh(): Promise<void> {
    this.look.release();
    await this.look.refresh();
    const { player } = await this.turns.run(() => this.read());
    this.pictures = await readPictureChoices(this.connection, player.programme);
    this.notify();
  }

  async saveLook(): Promise<void> {
    // Switching the mode may select the black picture.
    if ((await this.look.save()) && this.status?.hasCard) await this.turns.run(() => this.read());
  }

  /** Also sets a mode that was held back because of its picture. */
  async selectPicture(selection: Selection, path: string | undefined, job?: JobOptions) {
    await this.write(() => selectPicture(this.connection.card, selection, path, job));
    await this.saveLook();
  }

  saveName(): Promise<void> {
    return this.name.save(({ name }) => this.write(() => saveDisplayName(this.connection, name)));
  }

  /** Resolves to the address that the display got, where it tried the network. `anyway` skips that. */
  saveWifi({ anyway = false, signal }: JobOptions & { anyway?: boolean } = {}): Promise<
    string | undefined
  > {
    return this.wifi.save(async ({ credentials }) => {
      const address = await this.write(async () => {
        const got = anyway ? undefined : await tryWifi(this.connection, credentials, signal);
        await saveWifi(this.connection.card, credentials);
        return got;
      });
      await this.look.refresh();
      return address;
    });
  }

  forgetWifi(): Promise<void> {
    return this.wifi.save(() => this.write(() => forgetWifi(this.connection.card)));
  }

  saveTimeZone(): Promise<Zone> {
    return this.time.save(({ zone }) =>
      this.writeAndReload(() => saveTimeZone(this.connection.card, zone)),
    );
  }

  /** With nothing edited, it rewrites what the firmware misreads, so that "saved" is true. */
  saveWeather(): Promise<void> {
    return this.weather.save((weather, edits) => {
      const changes = this.weather.isUnsaved ? edits : misreadWeather(weather, this.saved?.misread);
      return this.writeAndReload(() => saveWeather(this.connection.card, weather, changes));
    });
  }

  saveSchedule(): Promise<void> {
    return this.schedule.save((schedule) => this.saveProgramme(schedule));
  }

  saveFormats(): Promise<void> {
    return this.formats.save((formats) => this.saveProgramme({ formats }));
  }

  private async saveProgramme(part: Partial<Programme>): Promise<void> {
    const { card } = this.connection;
    await this.writeAndReload(async () => {
      const { programme } = await readPlayerFile(card);
      await writeProgramme(card, { ...programme, ...part });
    });
    await this.refresh();
  }

  private async writeAndReload<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = await this.write(write);
    await this.connection.control?.reloadSettings();
    return result;
  }

  private write<Result>(write: () => Promise<Result>): Promise<Result> {
    return this.turns.run(async () => {
      const result = await write().catch(async (error: unknown) => {
        await this.read().catch(() => undefined);
        throw error;
      });
      await this.read();
      return result;
    });
  }

  private async read(): Promise<CardSettings> {
    try {
      return (this.saved = await readCardSettings(
        this.connection.card,
        this.localZone?.name ?? '',
      ));
    } catch (error) {
      if (isCardError(error, 'no-card')) this.saved = undefined;
      throw error;
    } finally {
      this.notify();
    }
  }
}
