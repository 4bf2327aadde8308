import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { PathEntry } from '../../card/operations.ts';
import { isWithin, joinPath, nameOf } from '../../card/path.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { fileTypeOf, isClutter } from '../../files/file-types.ts';
import { asIncoming, type ChosenFile } from '../../files/incoming/chosen-files.ts';
import { putFiles } from '../../files/incoming/put-files.ts';
import { guardSelections } from '../../files/selection-guard.ts';
import { whenItApplies } from '../display/when-it-applies.ts';
import type { Inbox } from '../inbox.ts';
import { describeUploading } from './action-wording.ts';
import { convertOffer } from './convert-offer.ts';
import { clashQuestion } from './dialogs/clash-question.ts';
import { NameDialog } from './dialogs/name-dialog.ts';
import { PictureDialog } from './dialogs/picture-dialog.ts';
import { TextDialog } from './dialogs/text-dialog.ts';
import { downloadEntries } from './download-entries.ts';
import { putReport } from './put-report.ts';
import { RearrangeActions } from './rearrange-actions.ts';
import type { Reports } from './reports.ts';

/** What the owner can do in the folder in view: each asks its questions, acts, and reports. */
export class FileActions {
  readonly rearrange: RearrangeActions;

  constructor(
    private readonly manager: FileManager,
    private readonly reports: Reports,
    private readonly openFolder: (folder: string) => void,
    private readonly inbox: Inbox,
  ) {
    this.rearrange = new RearrangeActions(manager, reports);
  }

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
          (card, job) =>
            putFiles(guardSelections(card), incoming, clashQuestion(), { ...job, goOn: true }),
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
    await this.reports.run(
      () => msg('Making the folder…'),
      async () => {
        await manager.change(
          () => msg(str`Making “${name}”`),
          (card) => card.makeFolder(joinPath(folder, name)),
        );
        return () => msg(str`Made the folder “${name}”.`);
      },
    );
  }
}

/** An ordinary picture, unless it is part of the stock web pages. */
function isMeantForDisc(path: string): boolean {
  return (
    fileTypeOf(path) === 'picture' && !isWithin(path, '/html') && !isClutter({ name: nameOf(path) })
  );
}
