import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { PathEntry } from '../../card/operations.ts';
import { isWithin, nameOf } from '../../card/path.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { isNeeded } from '../../files/card-layout.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { copyEntries } from '../../files/rearrange/copy.ts';
import { deleteEntries } from '../../files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../files/rearrange/move.ts';
import { guardSelections } from '../../files/selection-guard.ts';
import { SELECTIONS } from '../../settings/pictures/selection.ts';
import {
  describeCopying,
  describeDeleted,
  describeDeleting,
  describeMoved,
  describeMoving,
} from './action-wording.ts';
import { clashQuestion } from './dialogs/clash-question.ts';
import { confirmDeletion } from './dialogs/delete-question.ts';
import { FolderDialog } from './dialogs/folder-dialog.ts';
import { NameDialog } from './dialogs/name-dialog.ts';
import { putReport } from './put-report.ts';
import type { Reports } from './reports.ts';
import { describeNeeded, hiddenFilesCaveat, renamedGroup } from './wording.ts';

/** Renames, moves, copies and deletes ticked entries: each asks its questions, acts, and reports. */
export class RearrangeActions {
  constructor(
    private readonly manager: FileManager,
    private readonly reports: Reports,
  ) {}

  async rename(entry: PathEntry): Promise<void> {
    const name = await new NameDialog({
      ...entry,
      heading: msg(str`Rename “${entry.name}”`),
      action: msg('Rename'),
      taken: this.manager.names.filter((other) => other !== entry.name),
      warning: this.warningFor([entry]),
    }).show(this.manager.connection.closed);
    if (!name) return;
    await this.reports.run(
      () => msg('Renaming…'),
      async () => {
        await this.manager.change(
          () => msg(str`Renaming “${entry.name}”`),
          (card, job) => renameEntry(guardSelections(card), entry, name, job),
        );
        return () => msg(str`Renamed “${entry.name}” to “${name}”.`);
      },
    );
  }

  async move(entries: readonly PathEntry[]): Promise<void> {
    const target = await this.askWhere('move', entries, this.warningFor(entries));
    if (!target) return;
    await this.reports.run(
      () => msg('Moving…'),
      async () => {
        const { moved, renamed } = await this.manager.change(
          () => describeMoving(entries),
          (card, job) => moveEntries(guardSelections(card), entries, target, clashQuestion(), job),
        );
        return () => html`${describeMoved(moved, nameOf(target))} ${renamedGroup(renamed)}`;
      },
    );
  }

  async copy(entries: readonly PathEntry[]): Promise<void> {
    const target = await this.askWhere('copy', entries);
    if (!target) return;
    await this.reports.run(
      () => msg('Copying…'),
      async () => {
        const result = await this.manager.change(
          () => describeCopying(entries),
          (card, job) => copyEntries(guardSelections(card), entries, target, clashQuestion(), job),
        );
        const report = putReport(result, 'copy');
        const hasFolder = entries.some(({ kind }) => kind === 'folder');
        return () => html`${report()} ${hasFolder ? hiddenFilesCaveat(this.manager.card) : ''}`;
      },
    );
  }

  async delete(entries: readonly PathEntry[]): Promise<void> {
    const { manager } = this;
    const selections = SELECTIONS.filter((selection) => {
      const selected = manager.state.value.selections?.[selection];
      return selected && entries.some(({ path }) => isWithin(selected, path));
    });
    const { mayHideFiles } = manager.card;
    const question = { selections, mayHideFiles, warning: this.warningFor(entries) };
    if (!(await confirmDeletion(entries, question, this.manager.connection.closed))) return;
    await this.reports.run(
      () => msg('Deleting…'),
      async () => {
        const followed = await manager.change(
          () => describeDeleting(entries),
          (card, job) => deleteEntries(card, entries, job),
        );
        return () => describeDeleted(entries, followed);
      },
    );
  }

  private askWhere(way: 'move' | 'copy', entries: readonly PathEntry[], warning?: string) {
    const question = {
      way,
      card: this.manager.card,
      entries,
      folder: this.manager.state.value.folder,
      warning,
    };
    return new FolderDialog(question).show(this.manager.connection.closed);
  }

  private warningFor(entries: readonly PathEntry[]): string | undefined {
    const display = cardDisplayFor(this.manager.connection.model);
    const needed = entries.filter(({ path }) => isNeeded(path, display));
    return needed.length > 0 ? describeNeeded(needed) : undefined;
  }
}
