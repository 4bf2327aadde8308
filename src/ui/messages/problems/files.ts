import { msg, str } from '@lit/localize';
import { nameOf } from '../../../card/path.ts';
import type { ProblemData, ProblemFacts } from '../../../support/problem.ts';
import {
  formatList,
  formatNumber,
  formatOverLimit,
  formatSize,
  plural,
  quoted,
} from '../format.ts';
import type { Explanation, Wording } from '../wording.ts';

const MAX_PATHS_NAMED = 5;

/** For a reason that stands beside a path in a list, where nothing is left to do. */
const remark = (message: string) => ({ message, advice: '' });

export const FILES_PROBLEMS: Wording<'files'> = {
  'files/too-large': ({ path, bytes, limitBytes }) => {
    const [size, limit] = formatOverLimit(bytes, limitBytes);
    return {
      message: msg(str`“${path}” has ${size}, and the limit is ${limit}.`),
      advice: msg('Copy it with your computer and a card reader instead.'),
    };
  },
  'files/too-much': ({ limitFiles, limitBytes }) => ({
    message: msg(
      str`That is too much for one zip, which takes up to ${formatNumber(limitFiles)} files and ${formatSize(limitBytes)}.`,
    ),
    advice: msg('Copy it with your computer and a card reader instead.'),
  }),
  'files/no-room': ({ neededBytes, freeBytes }) => {
    const [needed, free] = formatOverLimit(neededBytes, freeBytes);
    return {
      message: msg(str`The card has no room: this needs ${needed}, and ${free} is free.`),
      advice: msg('Delete some files, then try again.'),
    };
  },
  'files/unfit-selection': ({ cause }, explain) => ({
    message: explain(cause).message,
    advice: msg('It would be on show, so it was refused. Select another picture first.'),
  }),
  'files/source-unreadable': ({ path }) => ({
    message: msg(str`“${path}” could not be read from your computer.`),
    advice: msg('It may have been moved or changed. Choose it again.'),
  }),
  'files/into-itself': ({ name }) => ({
    message: msg(str`“${name}” cannot go inside itself.`),
    advice: msg('Choose another folder.'),
  }),
  'files/unlisted': ({ folder }) => ({
    message: msg(str`“${folder}” holds names that are too long for this display to list.`),
    advice: msg('Update RdLink, or put the card in a reader.'),
  }),
  'files/not-deleted': ({ path }) => ({
    message: msg(str`The card would not delete “${path}”. It may be marked read-only.`),
    advice: msg('Put the card in a reader, and remove the mark on a computer.'),
  }),
  'files/left-out': explainLeftOut,
  'files/changed-since-opened': ({ name }) => ({
    message: msg(str`“${name}” was not saved, because the card no longer holds what you opened.`),
    advice: msg('Copy your text, and open the file again.'),
  }),
  'files/damaged-picture': () => ({
    message: msg('This picture is damaged, or in a format that this browser cannot show.'),
    advice: msg('Download it to try another program.'),
  }),

  'files/nothing-to-back-up': ({ scope }) => ({
    message:
      scope === 'card'
        ? msg('The card has no files to back up.')
        : msg('The card has no settings to back up.'),
    advice: msg('There is nothing to lose, so carry on without a backup.'),
  }),
  'files/holds-secret': () => remark(msg('It holds a password or key, or may do.')),
  'files/lines-dropped': () =>
    remark(msg('Only its first line was kept: the rest may be a password.')),
  'files/undo-originals': () => remark(msg('It is kept for undo, and belongs to one card.')),
  'files/dot-file': () => remark(msg('The display hides names that start with a dot.')),

  'files/no-room-for-undo': () => ({
    message: msg(
      'Nothing was restored, because the card has no room to keep the old files for undo.',
    ),
    advice: msg('Delete some files, then try again.'),
  }),
  'files/empty-zip': () => ({
    message: msg('The zip is empty.'),
    advice: msg('Choose another backup.'),
  }),
  'files/newer-backup': () => ({
    message: msg('This backup was made by a newer RD Studio.'),
    advice: msg('Update RD Studio, then restore it again.'),
  }),
  'files/damaged-manifest': ({ name }) => ({
    message: msg(str`“${name}” in this backup is damaged.`),
    advice: msg('Delete that file from the zip, then restore it again.'),
  }),
  'files/library-export': () => ({
    message: msg('This zip is an export of the picture library, not a backup of a card.'),
    advice: msg('Import it on the Images screen.'),
  }),
  'files/several-backups': ({ folders }) => ({
    message: msg(
      str`This zip holds several cards: ${formatList(folders.slice(0, MAX_PATHS_NAMED).map(quoted))}.`,
    ),
    advice: msg('Unpack it, and zip only the folder that you want to restore.'),
  }),
  'files/outside-backup': () => remark(msg('It lies beside the backup, not in it.')),
  'files/keeps-name': ({ name }) => remark(msg(str`This display keeps its name, “${name}”.`)),
};

function explainLeftOut(
  { way, done, leftOut, renamed }: ProblemFacts['files/left-out'],
  explain: (inner: ProblemData) => Explanation,
): Explanation {
  const arrived = plural(
    done,
    (count) =>
      ({
        upload: {
          one: msg(str`Uploaded ${count} file.`),
          other: msg(str`Uploaded ${count} files.`),
        },
        copy: { one: msg(str`Copied ${count} file.`), other: msg(str`Copied ${count} files.`) },
        download: {
          one: msg(str`Downloaded ${count} file.`),
          other: msg(str`Downloaded ${count} files.`),
        },
      })[way],
  );
  const missing = plural(leftOut.length, (count) => ({
    one: msg(str`${count} item was left out.`),
    other: msg(str`${count} items were left out.`),
  }));
  const reasons = leftOut.slice(0, MAX_PATHS_NAMED).map(({ path, reason }) => {
    const { message, advice } = explain(reason);
    const subject =
      message.includes(quoted(nameOf(path))) || message.includes(quoted(path))
        ? ''
        : `${quoted(path.slice(1))}: `;
    return `${subject}${message} ${advice}`;
  });
  const newNames = renamed.slice(0, MAX_PATHS_NAMED).map(({ path }) => quoted(path.slice(1)));
  return {
    message: done > 0 ? `${arrived} ${missing}` : missing,
    advice: [
      ...reasons,
      newNames.length > 0 ? msg(str`Given a name that works: ${formatList(newNames)}.`) : '',
    ].join(' '),
  };
}
