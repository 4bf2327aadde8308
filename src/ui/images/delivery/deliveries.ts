import { msg, str } from '@lit/localize';
import type { ReactiveControllerHost } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { safeFileName } from '../../../card/names.ts';
import type { Connection } from '../../../connection/connection.ts';
import type { Selection } from '../../../displays/modes.ts';
import { displayFor } from '../../../displays/registry.ts';
import { sendPicture } from '../../../files/send-pictures.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { exportFile } from '../../../library/output/export-file.ts';
import { sameRecipe, type Recipe } from '../../../library/output/recipe.ts';
import type { JobOptions } from '../../../support/job.ts';
import type { TransferQueue } from '../../../transfers/transfer-queue.ts';
import { clashQuestion } from '../../files/dialogs/clash-question.ts';
import { formatSize } from '../../messages/format.ts';
import { Activity, type Report } from '../../shared/activity.ts';
import { download } from '../../shared/download.ts';
import { describeSentPicture } from './send-reports.ts';

type Job = Required<JobOptions>;

interface Delivery {
  edit: PictureEdit;
  recipe: Recipe;
  /** Equal for two presses that would do the same. */
  purpose: string;
  activity: Activity;
}

/** Sends and downloads from the editor. They go on, and are still reported, after it has closed. */
export class Deliveries {
  private deliveries: Delivery[] = [];

  constructor(private readonly host: ReactiveControllerHost) {}

  /** One job from the press on, conversion included. The queue shows its bytes, and cancels it. */
  send(
    edit: PictureEdit,
    selection: Selection | undefined,
    connection: Connection,
    transfers: TransferQueue,
  ): void {
    const { name, make } = fileFor(edit, 0);
    const task = async ({ onProgress }: Job) => {
      const convert = ({ signal }: JobOptions) =>
        make({ signal, onProgress }).finally(() => onProgress(0, 0));
      const onClash = clashQuestion({ oneByOne: true });
      const label = () => msg(str`Sending ${name}`);
      const sent = await sendPicture(name, convert, selection, {
        connection,
        transfers,
        label,
        onClash,
      });
      return () => describeSentPicture(sent, connection);
    };
    const activity = this.begin(edit, `send ${name} as ${selection ?? 'file'}`);
    void activity?.run(() => msg(str`Sending ${name}…`), task);
  }

  download(edit: PictureEdit, exportIndex: number): void {
    const { name, make } = fileFor(edit, exportIndex);
    const task = async (job: Job): Promise<Report> => {
      const bytes = await make(job);
      download(name, bytes);
      const { length } = bytes;
      return () => msg(str`Downloaded ${name} (${formatSize(length)}).`);
    };
    const activity = this.begin(edit, `download ${name}`);
    void activity?.run(() => msg(str`Preparing ${name}…`), task, { cancellable: true });
  }

  /** Drops the reports of those that have ended. */
  clear(): void {
    this.deliveries = this.deliveries.filter(({ activity }) => activity.busy);
  }

  /** The reports of this edit, and those of all others. */
  render(edit: PictureEdit | undefined): [own: unknown, others: unknown] {
    const reports = (own: boolean) =>
      repeat(
        this.deliveries.filter((each) => (each.edit === edit) === own && !isOutdated(each)),
        (each) => each,
        ({ activity }) => activity.render(),
      );
    return [reports(true), reports(false)];
  }

  /** Gives nothing for a second press while the first is still at work. */
  private begin(edit: PictureEdit, purpose: string): Activity | undefined {
    this.clear();
    const { recipe } = edit;
    const isSecondPress = this.deliveries.some(
      (each) => each.edit === edit && each.purpose === purpose && sameRecipe(each.recipe, recipe),
    );
    if (isSecondPress) return undefined;
    const activity = new Activity(this.host);
    this.deliveries.push({ edit, recipe, purpose, activity });
    return activity;
  }
}

/** News of a success no longer applies once the editor is making a file for another display. */
function isOutdated({ edit, recipe, activity }: Delivery): boolean {
  return !activity.busy && !activity.error && recipe.display.id !== edit.recipe.display.id;
}

/** The file as the edit's settings stand now. */
function fileFor({ picture, recipe, live }: PictureEdit, exportIndex: number) {
  const { extension } = displayFor(recipe.display.id).exports[exportIndex]!;
  return {
    name: safeFileName(picture.name, extension),
    make: (job: JobOptions) => exportFile(recipe, { ...job, exportIndex, live }),
  };
}
