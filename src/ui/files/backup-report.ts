import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { Backup } from '../../files/backup/backup.ts';
import type { Remark } from '../../files/problems.ts';
import type { Restored } from '../../files/restore/restore.ts';
import { explainData } from '../messages/explain.ts';
import { plural, sentences } from '../messages/format.ts';
import { leftOutGroup, renamedGroup } from './wording.ts';

/** `caveat` is a further sentence on what the backup may lack. */
export function describeBackup(
  { fileCount, hasLook, leftOut }: Omit<Backup, 'zip'>,
  secrets: boolean,
  caveat = '',
): TemplateResult {
  const text = sentences(
    plural(fileCount, (count) => ({
      one: msg(str`Backed up ${count} file.`),
      other: msg(str`Backed up ${count} files.`),
    })),
    hasLook && msg('Mode and brightness are in it too.'),
    secrets
      ? msg('Anyone with this zip can read the password and key.')
      : msg('The password and key were left out.'),
    caveat,
  );
  return html`${text} ${leftOutGroup(leftOut)}`;
}

export function describeRestore({
  fileCount,
  wifi,
  look,
  renamed,
  leftOut,
}: Restored): TemplateResult {
  const text = sentences(
    plural(fileCount, (count) => ({
      one: msg(str`Restored ${count} file.`),
      other: msg(str`Restored ${count} files.`),
    })),
    wifi && describeWifi(wifi),
    describeLook(look),
  );
  return html`${text} ${renamedGroup(renamed)} ${leftOutGroup(leftOut)}`;
}

export function describeNothingToRestore(leftOut: readonly Remark[]) {
  return leftOut.length === 0
    ? msg('The card already has everything in this backup.')
    : html`${msg('Nothing was changed.')} ${leftOutGroup(leftOut)}`;
}

function describeWifi(wifi: NonNullable<Restored['wifi']>): string {
  if (wifi.is === 'written') {
    return msg(str`The display will try the network “${wifi.network}” when it next starts.`);
  }
  return wifi.is === 'kept'
    ? msg('The card keeps the Wi-Fi that it had.')
    : msg('The Wi-Fi is not complete yet: finish it on the Display screen.');
}

function describeLook(look: Restored['look']): string {
  if (typeof look === 'object') return explainData(look).message;
  if (look === 'shown') return msg('Mode and brightness are set.');
  return look === 'on-card'
    ? msg('A display with RdLink will start in the saved mode and brightness.')
    : '';
}
