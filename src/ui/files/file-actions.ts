import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { PathEntry } from '../../card/operations.ts';
import { isWithin, joinPath, nameOf } from '../../card/path.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { isNeeded } from '../../files/card-layout.ts';
import type { CardJob, FileManager } from '../../files/file-manager.ts';
import { fileTypeOf, isClutter } from '../../files/file-types.ts';
import { asIncoming, type ChosenFile } from '../../files/incoming/chosen-files.ts';
import { putFiles } from '../../files/incoming/put-files.ts';
import { copyEntries } from '../../files/rearrange/copy.ts';
import { deleteEntries } from '../../files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../files/rearrange/move.ts';
import { SELECTIONS } from '../../settings/pictures/selection.ts';
import type { Phrase } from '../../support/phrase.ts';
import { whenItApplies } from '../display/when-it-applies.ts';
import type { Inbox } from '../inbox.ts';
import type { Report } from '../shared/activity.ts';
import {
  describeCopying,
  describeDeleted,
  describeDeleting,
  describeMoved,
  describeMoving,
  describeUploading,
} from './action-wording.ts';
import { clashQuestion } from './dialogs/clash-question.ts';
import { confirmDeletion } from './dialogs/delete-question.ts';
import { FolderDialog } from './dialogs/folder-dialog.ts';
import { NameDialog } from './dialogs/name-dialog.ts';
import { PictureDialog } from './dialogs/picture-dialog.ts';
import { TextDialog } from './dialogs/text-dialog.ts';
import { downloadEntries } from './download-entries.ts';
import { putReport } from './put-report.ts';
import type { Reports } from './reports.ts';
import { convertOffer, describeNeeded, hiddenFilesCaveat, renamedGroup } from './wording.ts';

interface ChangeRequest<Result> {
  /** Shown above the list meanwhile. */
  busy: Phrase;
  /** Its name among the transfers. */
  label: Phrase;
  work: CardJob<Result>;
  report: (result: Result) => ReturnType<Report>;
}

/** What the owner can do in the folder in view: each asks its questions, acts, and reports. */
export class FileActions {
  constructor(
    private readonly manager: FileManager,
    private readonly reports: Reports,
    private readonly openFolder: (folder: string) => void,
    private readonly inbox: Inbox,
  ) {}

  private get folder(): string {
    return this.manager.state.value.folder;
  }

  /** Questions about one card go away with it. */
  private get closed(): AbortSignal {
    return this.manager.connection.closed;
  }

  async open(entry: PathEntry): Promise<void> {
    if (entry.kind === 'folder') {
      this.openFolder(entry.path);
      return;
    }
    // The editor stays, since it may hold edits that wait for their display.
    const answer = await (fileTypeOf(entry.name) === 'other'
      ? new TextDialog(this.manager, entry).show()
      : new PictureDialog(this.manager, entry).show(this.closed));
    if (answer === 'download') await this.download([entry]);
    if (answer !== 'saved') return;
    const saved = () =>
      `${msg(str`Saved “${entry.name}”.`)} ${whenItApplies(this.manager.connection)}`;
    await this.reports.run(saved, () => Promise.resolve(saved));
  }

  upload(chosen: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
    const { manager, folder } = this;
    return this.reports.run(
      () => msg('Uploading…'),
      async () => {
        const files = await chosen;
        const incoming = asIncoming(files, folder);
        const result = await manager.change(
          () => describeUploading(incoming),
          (card, job) => putFiles(card, incoming, clashQuestion(), { ...job, goOn: true }),
        );
        const report = putReport(result, 'upload');
        const pictures = files.flatMap(({ path, file }) =>
          file && isMeantForDisc(joinPath(folder, path)) ? file : [],
        );
        const names = pictures.map(({ name }) => name);
        const convert = () => this.inbox.deliver(pictures);
        return () =>
          html`${report()}
          ${names.length > 0 ? convertOffer(names, convert) : whenItApplies(manager.connection)}`;
      },
    );
  }

  download(entries: readonly PathEntry[]): Promise<void> {
    return this.reports.run(
      () => msg('Downloading…'),
      () => downloadEntries(this.manager, entries),
    );
  }

  async makeFolder(): Promise<void> {
    const { manager, folder } = this;
    const name = await new NameDialog({
      heading: msg('New folder'),
      action: msg('Make folder'),
      kind: 'folder',
      name: '',
      taken: manager.names,
    }).show(this.closed);
    if (!name) return;
    await this.change({
      busy: () => msg('Making the folder…'),
      label: () => msg(str`Making “${name}”`),
      work: (card) => card.makeFolder(joinPath(folder, name)),
      report: () => msg(str`Made the folder “${name}”.`),
    });
  }

  async rename(entry: PathEntry): Promise<void> {
    const name = await new NameDialog({
      ...entry,
      heading: msg(str`Rename “${entry.name}”`),
      action: msg('Rename'),
      taken: this.manager.names.filter((other) => other !== entry.name),
      warning: this.warningFor([entry]),
    }).show(this.closed);
    if (!name) return;
    await this.change({
      busy: () => msg('Renaming…'),
      label: () => msg(str`Renaming “${entry.name}”`),
      work: (card, job) => renameEntry(card, entry, name, job),
      report: () => msg(str`Renamed “${entry.name}” to “${name}”.`),
    });
  }

  async move(entries: readonly PathEntry[]): Promise<void> {
    const target = await this.askWhere('move', entries, this.warningFor(entries));
    if (!target) return;
    await this.change({
      busy: () => msg('Moving…'),
      label: () => describeMoving(entries),
      work: (card, job) => moveEntries(card, entries, target, clashQuestion(), job),
      report: ({ moved, renamed }) =>
        html`${describeMoved(moved, nameOf(target))} ${renamedGroup(renamed)}`,
    });
  }

  async copy(entries: readonly PathEntry[]): Promise<void> {
    const target = await this.askWhere('copy', entries);
    if (!target) return;
    const hasFolder = entries.some(({ kind }) => kind === 'folder');
    await this.reports.run(
      () => msg('Copying…'),
      async () => {
        const result = await this.manager.change(
          () => describeCopying(entries),
          (card, job) => copyEntries(card, entries, target, clashQuestion(), job),
        );
        const report = putReport(result, 'copy');
        return () => html`${report()} ${hasFolder ? hiddenFilesCaveat(this.manager.card) : ''}`;
      },
    );
  }

  async delete(entries: readonly PathEntry[]): Promise<void> {
    const { card, state } = this.manager;
    const selections = SELECTIONS.filter((selection) => {
      const selected = state.value.selections?.[selection];
      return selected && entries.some(({ path }) => isWithin(selected, path));
    });
    const { mayHideFiles } = card;
    const question = { selections, mayHideFiles, warning: this.warningFor(entries) };
    if (!(await confirmDeletion(entries, question, this.closed))) return;
    await this.change({
      busy: () => msg('Deleting…'),
      label: () => describeDeleting(entries),
      work: (card, job) => deleteEntries(card, entries, job),
      report: (followed) => describeDeleted(entries, followed),
    });
  }

  private change<Result>({ busy, label, work, report }: ChangeRequest<Result>): Promise<void> {
    return this.reports.run(busy, async () => {
      const result = await this.manager.change(label, work);
      return () => report(result);
    });
  }

  private askWhere(way: 'move' | 'copy', entries: readonly PathEntry[], warning?: string) {
    const question = { way, card: this.manager.card, entries, folder: this.folder, warning };
    return new FolderDialog(question).show(this.closed);
  }

  private warningFor(entries: readonly PathEntry[]): string | undefined {
    const display = cardDisplayFor(this.manager.connection.model);
    const needed = entries.filter(({ path }) => isNeeded(path, display));
    return needed.length > 0 ? describeNeeded(needed) : undefined;
  }
}

/** An ordinary picture, unless it is part of the stock web pages. */
function isMeantForDisc(path: string): boolean {
  return (
    fileTypeOf(path) === 'picture' && !isWithin(path, '/html') && !isClutter({ name: nameOf(path) })
  );
}
