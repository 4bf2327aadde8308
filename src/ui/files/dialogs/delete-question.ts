import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import type { PathEntry } from '../../../card/operations.ts';
import type { Selection } from '../../../displays/modes.ts';
import { ask } from '../../shared/ask.ts';
import { notice } from '../../shared/notice.ts';
import { aboutEntries } from '../wording.ts';
import { pathList } from './path-list.ts';

interface Consequences {
  selections: readonly Selection[];
  mayHideFiles?: boolean;
  warning?: string;
}

export async function confirmDeletion(
  entries: readonly PathEntry[],
  { selections, mayHideFiles, warning }: Consequences,
  signal: AbortSignal,
): Promise<boolean> {
  const sentences = [...selections.map(describeClearing), msg('This cannot be undone.')];
  if (entries.some(({ kind }) => kind === 'folder')) {
    sentences.unshift(
      mayHideFiles
        ? msg('A folder goes with everything in it, including any files that the browser hides.')
        : msg('A folder goes with everything in it.'),
    );
  }
  const question = {
    heading: aboutEntries(entries, (name, count) => ({
      single: msg(str`Delete “${name}”?`),
      files: msg(str`Delete ${count} files?`),
      folders: msg(str`Delete ${count} folders?`),
      items: msg(str`Delete ${count} items?`),
    })),
    body: html`${entries.length > 1 ? pathList(entries) : nothing}
      <p>${sentences.join(' ')}</p>
      ${warning ? notice('warning', warning) : nothing}`,
    choices: [{ label: msg('Delete'), value: true, look: 'danger' as const }],
  };
  return (await ask(question, signal)) === true;
}

function describeClearing(selection: Selection): string {
  return {
    image: msg('The display’s image will be cleared too.'),
    logo: msg('The display’s logo will be cleared too.'),
    clockFace: msg('The display’s clock face will be cleared too.'),
  }[selection];
}
