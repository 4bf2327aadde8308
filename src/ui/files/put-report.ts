import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { PutResult } from '../../files/incoming/put-files.ts';
import { Problem } from '../../support/problem.ts';
import { plural, sentences } from '../messages/format.ts';
import { aboutEntries, renamedGroup } from './wording.ts';

type Way = 'upload' | 'copy';

/** What to tell the owner after an upload or a copy. It throws where something was left out. */
export function putReport({ files, folders, leftOut }: PutResult, way: Way) {
  const written = files.filter(({ outcome }) => outcome === 'added' || outcome === 'replaced');
  const identical = files.filter(({ outcome }) => outcome === 'identical');
  const renamed = [...written, ...identical].flatMap(({ path, wanted, renamed: reason }) =>
    reason ? [{ path, from: wanted, reason }] : [],
  );
  if (leftOut.length > 0) {
    throw new Problem('files/left-out', { way, done: written.length, leftOut, renamed });
  }
  const arrived =
    written.length > 0
      ? written.map(({ path, wanted, outcome }) => ({
          path: outcome === 'replaced' ? wanted : path,
          kind: 'file' as const,
        }))
      : folders.map((path) => ({ path, kind: 'folder' as const }));

  return () => {
    const text = sentences(
      arrived.length > 0 && aboutEntries(arrived, DONE[way]),
      identical.length > 0 && describeIdentical(identical),
    );
    return html`${text || msg('Nothing was changed.')} ${renamedGroup(renamed)}`;
  };
}

const DONE = {
  upload: (name: string, count: string) => ({
    single: msg(str`Uploaded “${name}”.`),
    files: msg(str`Uploaded ${count} files.`),
    items: msg(str`Uploaded ${count} folders.`),
  }),
  copy: (name: string, count: string) => ({
    single: msg(str`Copied “${name}”.`),
    files: msg(str`Copied ${count} files.`),
    items: msg(str`Copied ${count} folders.`),
  }),
};

function describeIdentical(identical: readonly { path: string }[]): string {
  const path = identical[0]!.path;
  return plural(identical.length, (count) => ({
    one: msg(str`The card already has that very file, as ${path}.`),
    other: msg(str`The card already has ${count} of these very files.`),
  }));
}
