import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Card, CardEntry } from '../../card/card.ts';
import { nameOf } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import type { Remark } from '../../files/problems.ts';
import type { TextCaution } from '../../files/text-document.ts';
import { explainData } from '../messages/explain.ts';
import { formatNumber, plural } from '../messages/format.ts';
import { pathList, type PathNote } from './dialogs/path-list.ts';

const MAX_PATHS_SHOWN = 500;
const MAX_PATHS_UNFOLDED = 12;

type Entry = Pick<CardEntry, 'kind'> & { path: string };

interface Forms {
  single: string;
  files?: string;
  folders?: string;
  items: string;
}

/** Picks the sentence for a single entry, for several files or folders, or for several of any kind. */
export function aboutEntries(
  entries: readonly Entry[],
  forms: (name: string, count: string) => Forms,
): string {
  const { single, files, folders, items } = forms(
    nameOf(entries[0]?.path ?? ''),
    formatNumber(entries.length),
  );
  if (entries.length === 1) return single;
  if (entries.every(({ kind }) => kind === 'file')) return files ?? items;
  return entries.every(({ kind }) => kind === 'folder') ? (folders ?? items) : items;
}

export function describeCleared(selection: Selection): string {
  return {
    image: msg('Cleared the image.'),
    logo: msg('Cleared the logo.'),
    clockFace: msg('Cleared the clock face.'),
  }[selection];
}

/** For work on whole folders, where the card may have kept some of their files out of it. */
export function hiddenFilesCaveat(card: Card): string {
  return card.mayHideFiles
    ? msg(
        'Files that the browser hides, such as names that start with “~”, cannot be included. Your computer’s file manager shows them.',
      )
    : '';
}

function remarkNotes(remarks: readonly Remark[]): PathNote[] {
  return remarks.map(({ path, from, reason }) => ({
    path,
    from,
    reason: explainData(reason).message,
  }));
}

/** A titled list of paths, folded up where it is long. */
export function pathGroup(
  title: string,
  items: readonly PathNote[],
): TemplateResult | typeof nothing {
  if (items.length === 0) return nothing;
  return html`<details ?open=${items.length <= MAX_PATHS_UNFOLDED}>
    <summary>${title} (${formatNumber(items.length)})</summary>
    ${pathList(items, MAX_PATHS_SHOWN)}
  </details>`;
}

export function renamedGroup(renamed: readonly Remark[]) {
  return pathGroup(msg('Given a name that works'), remarkNotes(renamed));
}

export function leftOutGroup(leftOut: readonly Remark[]) {
  return pathGroup(msg('Left out'), remarkNotes(leftOut));
}

export function describeNeeded(needed: readonly Entry[]): string {
  return aboutEntries(needed, (name, count) => ({
    single: msg(str`The display looks for “${name}” here, and will miss what is gone.`),
    items: msg(str`The display looks for ${count} of these here, and will miss what is gone.`),
  }));
}

export function describeCaution(caution: TextCaution): string {
  return {
    misread: msg(
      'An editor added to this file, so the display misreads it. Saving keeps only what you see here.',
    ),
    'extra-lines': msg('It has several lines, and this is the first.'),
    'code-page': msg(
      'It is in an old Windows or Mac encoding, so check its accented letters. Saving changes it to UTF-8.',
    ),
    'utf-16': msg('It is in UTF-16. Saving changes it to UTF-8.'),
    'legacy-wifi': msg(
      'It is in an old encoding, which your router may use too. Editing it changes it to UTF-8, and the display may then no longer join.',
    ),
  }[caution];
}

/** For GIFs and other ordinary pictures, which look as if the display could show them. */
export function convertOffer(names: readonly string[], convert: () => void): TemplateResult {
  const name = names[0]!;
  return html`<p>
      ${plural(names.length, (count) => ({
        one: msg(str`The display cannot play “${name}”: it plays only .rdc files.`),
        other: msg(str`The display cannot play ${count} of these: it plays only .rdc files.`),
      }))}
    </p>
    <div class="row">
      <button class="primary small" @click=${convert}>${msg('Convert for the display')}</button>
    </div>`;
}
