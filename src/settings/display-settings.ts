import { isCardError } from '../card/card-error.ts';
import type { Connection } from '../connection/connection.ts';
import type { DisplayStatus } from '../connection/control.ts';
import type { Selection } from '../displays/modes.ts';
import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import { Problem } from '../support/problem.ts';
import { Emitter, type Subscribable } from '../support/store.ts';
import { readCardSettings, type CardSettings } from './card-settings.ts';
import { Draft } from './draft.ts';
import { selectPicture } from './selection.ts';
import { saveTimeZone } from './time-zones/time-zone.ts';
import { findZone, type Zone } from './time-zones/zones.ts';
import { saveWeather, type WeatherSettings } from './weather.ts';
import { forgetWifi, saveWifi, refuseImpossibleWifi, typedCredentials } from './wifi.ts';

/** What stock firmware starts with. */
const STOCK_LOOK = { mode: 0, brightness: 50 };

/** One display's settings: what it has, what the owner has typed, and how to save that. */
export class DisplaySettings {
  private readonly changed = new Emitter<void>();
  private readonly notify = () => this.changed.emit();
  private readonly mutex = new Mutex();

  readonly changes: Subscribable<void> = this.changed;
  /** Absent until read, and where the connection has no `control`. */
  status?: DisplayStatus;
  /** Absent until read, and where the display has no card. */
  saved?: CardSettings;
  /** The computer's own, where tzdata knows it. */
  readonly localZone?: Zone;

  readonly look = new Draft(() => {
    const { mode, brightness } = this.status ?? STOCK_LOOK;
    return { mode, brightness };
  }, this.notify);
  readonly wifi = new Draft(() => this.saved?.wifi ?? { name: '', password: '' }, this.notify);
  readonly time = new Draft(() => {
    const { rule, zone } = this.saved?.timeZone ?? {};
    return { zone: (rule ? zone : this.localZone)?.name ?? '' };
  }, this.notify);
  readonly weather = new Draft<WeatherSettings>(
    () => this.saved?.weather ?? { key: '', city: '', country: '' },
    this.notify,
  );

  constructor(
    readonly connection: Connection,
    localZone: string,
  ) {
    this.localZone = findZone(localZone);
  }

  get hasUnsavedEdits(): boolean {
    return [this.wifi, this.time, this.weather].some((draft) => draft.isUnsaved);
  }

  async refresh(): Promise<void> {
    await this.refreshStatus();
    await this.refreshSaved();
  }

  async refreshStatus(): Promise<void> {
    this.status = await this.connection.control?.status();
    this.notify();
  }

  /** Sends the mode and brightness as they stand. Of many quick changes, only the last goes. */
  saveLook(): Promise<void> {
    const { control } = this.connection;
    return this.mutex.run(async () => {
      if (!control || !this.look.isUnsaved) return;
      await this.look.save(async ({ mode, brightness }) => {
        if (mode !== this.status?.mode) await control.setMode(mode);
        if (brightness !== this.status?.brightness) await control.setBrightness(brightness);
        await this.refreshStatus();
      });
    });
  }

  async selectPicture(selection: Selection, path: string | undefined): Promise<void> {
    await selectPicture(this.connection.card, selection, path);
    await this.refreshSaved();
  }

  /** Tries the network first where the display can. Resolves to the address that it got. */
  saveWifi(job: JobOptions, { untried = false } = {}): Promise<string | undefined> {
    const { card, control } = this.connection;
    return this.wifi.save(async (typed) => {
      const credentials = typedCredentials(typed);
      refuseImpossibleWifi(credentials);
      let address: string | undefined;
      if (control && !untried) {
        const result = await control.join(credentials, job);
        if (!result.joined)
          throw new Problem('settings/not-joined', { network: typed.name, reason: result.reason });
        address = result.address;
      }
      await saveWifi(card, credentials);
      await this.refresh();
      return address;
    });
  }

  forgetWifi(): Promise<void> {
    return this.wifi.save(async () => {
      await forgetWifi(this.connection.card);
      await this.refreshSaved();
    });
  }

  saveTimeZone(): Promise<Zone> {
    return this.time.save(async ({ zone }) => {
      const saved = await saveTimeZone(this.connection.card, zone);
      await this.takeUpSettings();
      return saved;
    });
  }

  saveWeather(): Promise<void> {
    return this.weather.save(async (weather) => {
      await saveWeather(this.connection.card, weather);
      await this.takeUpSettings();
    });
  }

  private async takeUpSettings(): Promise<void> {
    await this.connection.control?.reloadSettings();
    await this.refreshSaved();
  }

  /** In turn, so that an earlier, slower reading never replaces a later one. */
  private refreshSaved(): Promise<void> {
    return this.mutex.run(async () => {
      try {
        this.saved = await readCardSettings(this.connection.card, this.localZone?.name ?? '');
      } catch (error) {
        if (isCardError(error, 'no-card')) this.saved = undefined;
        throw error;
      } finally {
        this.notify();
      }
    });
  }
}
