import { msg, str } from '@lit/localize';
import type {
  Description,
  PictureDescription,
  RepairLabel,
} from '../../../recovery/card/finding.ts';
import type { TextFault } from '../../../support/text/saved-text.ts';
import { formatNumber, formatSize, plural } from '../../messages/format.ts';

const MARKS_BEFORE: TextFault[] = ['byte-order-mark', 'utf-16', 'code-page', 'rtf'];

export function wordRepairLabel(label: RepairLabel): string {
  switch (label.do) {
    case 'repair':
      return msg('Repair');
    case 'rename':
      return msg('Rename');
    case 'remove':
      return msg('Remove it');
    case 'remove-space':
      return msg('Remove the space');
    case 'set-aside':
      return msg('Set it aside');
    case 'use-it':
      return msg('Use it');
    case 'read-as-western':
      return msg('Read as Western European');
    case 'select-black':
      return msg('Choose a black picture');
    case 'go-back':
      return msg('Go back to the previous network');
    case 'use':
      return msg(str`Use ${label.what}`);
    case 'use-value':
      return msg(str`Use “${label.what}”`);
    case 'keep-file':
      return msg(str`Keep ${label.what}`);
    case 'keep-line':
      return msg(str`Keep line ${label.line}`);
  }
}

export function wordDescription(description: Description): string {
  switch (description.is) {
    case 'value':
      return wordValue(description);
    case 'paths':
      return description.paths.join(', ');
    case 'absent':
      return msg(str`No ${description.paths.join(', ')}`, { desc: 'These files are missing' });
    case 'none':
      return msg('(none)');
    case 'no-folder':
      return msg('(no folder)');
    case 'file':
      return `${description.path}, ${formatSize(description.size)}`;
    case 'picture':
      return wordPicture(description);
    case 'our-pictures':
      return plural(description.paths.length, (count) => ({
        one: msg(str`Our picture as ${description.paths.join()}`),
        other: msg(str`${count} pictures of ours added`),
      }));
    case 'set-aside':
      return msg('Set aside with the originals');
    case 'black-picture':
      return msg('A black picture');
    case 'unlisted':
      return msg('Taken out of the playlist and the hours');
  }
}

function wordValue({ shown, file, marks = [] }: Description & { is: 'value' }): string {
  const names: Record<TextFault, string> = {
    'byte-order-mark': msg('byte-order mark'),
    'utf-16': 'UTF-16',
    'code-page': msg('code page'),
    rtf: 'RTF',
    newline: msg('newline'),
    'extra-lines': msg('more lines'),
  };
  const wordMarks = (before: boolean) =>
    marks
      .filter((mark) => MARKS_BEFORE.includes(mark) === before)
      .map((mark) => `⟨${names[mark]}⟩`);
  return [
    file ? `${file}: ` : '',
    ...wordMarks(true),
    shown || msg('(empty)'),
    ...wordMarks(false),
  ].join('');
}

function wordPicture(picture: PictureDescription): string {
  const { width, height, hasStrayBytes, levels } = picture;
  const frames = wordFrames(picture);
  return [
    `${width} × ${height}`,
    hasStrayBytes ? msg(str`${frames} and stray bytes`) : frames,
    ...(levels ? [levels === 'high' ? msg('levels above 7') : msg('levels 0 to 7')] : []),
  ].join(', ');
}

function wordFrames({ frames, counted }: PictureDescription): string {
  if (counted === undefined) {
    return plural(frames, (count) => ({
      one: msg(str`${count} frame`),
      other: msg(str`${count} frames`),
    }));
  }
  const whole = formatNumber(frames);
  return plural(counted, (count) => ({
    one: msg(str`${whole} of ${count} frame`),
    other: msg(str`${whole} of ${count} frames`),
  }));
}
