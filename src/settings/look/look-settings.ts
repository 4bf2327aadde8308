import type { Connection } from '../../connection/connection.ts';
import type { DisplayStatus } from '../../connection/control.ts';
import type { Selection } from '../../displays/modes.ts';
import { Mutex } from '../../support/mutex.ts';
import { isProblem } from '../../support/problem.ts';
import { Form } from '../form.ts';
import { unlessBlack } from '../pictures/black-picture.ts';
import { modeShowing } from '../pictures/selection.ts';
import { STOCK_LOOK, type Look } from './look.ts';
import { switchMode } from './switch-mode.ts';

/** A running display's status, and its mode and brightness as the owner changes them. */
export class LookSettings {
  /** Absent until read, and where no display is running. */
  status?: DisplayStatus;
  /** What the owner has just chosen. The preview shows it whatever the playlist and hours say. */
  held: Partial<Record<keyof Look, boolean>> = {};
  private readonly form: Form<Look>;
  private readonly mutex = new Mutex();

  constructor(
    private readonly connection: Connection,
    private readonly onChange: () => void,
    selectedImage: () => string | undefined,
  ) {
    this.form = new Form(() => {
      if (this.status) return { mode: this.status.mode, brightness: this.status.brightness };
      // A card has no mode, so the preview starts with its image, if it has one.
      return unlessBlack(selectedImage())
        ? { ...STOCK_LOOK, mode: modeShowing('image') }
        : STOCK_LOOK;
    }, onChange);
  }

  get value(): Look {
    return this.form.value;
  }

  edit(change: Partial<Look>): void {
    for (const field of Object.keys(change)) this.held = { ...this.held, [field]: true };
    this.form.edit(change);
  }

  /** Where the mode is only the preview's, turns to the one that shows a selection. */
  preview(selection: Selection): void {
    if (!this.connection.can.setLook) this.edit({ mode: modeShowing(selection) });
  }

  /** Lets the preview follow the playlist and hours again. */
  release(): void {
    this.held = {};
    this.onChange();
  }

  async refresh(): Promise<void> {
    this.status = await this.connection.control?.status();
    this.onChange();
  }

  /** Of many quick changes, only the last is sent. Resolves to whether the mode was set. */
  save(): Promise<boolean> {
    const { control, can } = this.connection;
    return this.mutex.run(async () => {
      if (!control || !can.setLook || !this.form.isUnsaved) return false;
      return this.form.save(async (_, { mode, brightness }) => {
        try {
          if (brightness !== undefined) await control.setBrightness(brightness);
          if (mode !== undefined) await switchMode(this.connection, mode);
          return mode !== undefined;
        } catch (error) {
          // A mode stays in the form only while another picture would make it possible.
          if (!isProblem(error, 'settings/mode-would-crash') || !error.facts.path)
            this.form.discard();
          throw error;
        } finally {
          await this.refresh();
        }
      });
    });
  }

  async resumePlayer(): Promise<void> {
    await this.connection.control?.resumePlayer();
    this.release();
    await this.refresh();
  }
}
