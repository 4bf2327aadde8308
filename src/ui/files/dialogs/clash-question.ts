import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { nameOf } from '../../../card/path.ts';
import type { ClashChoice, ClashQuestion } from '../../../files/incoming/put-files.ts';
import { ask, type Question } from '../../shared/ask.ts';
import { isChecked } from '../../shared/input-events.ts';
import { aboutEntries } from '../wording.ts';
import { pathList } from './path-list.ts';

/**
 * The question about a name that is taken. Dismissing it cancels the job. With `oneByOne` it asks
 * about each file, until the owner ticks "Do the same for the rest".
 */
export function clashQuestion({ oneByOne = false } = {}): ClashQuestion {
  return async ({ path, rest, folders = [], canSkip, canReplace }, signal) => {
    const paths = oneByOne ? [path] : [path, ...rest];
    let forRest = !oneByOne;
    const restBox = html`<label class="check">
      <input type="checkbox" @change=${(event: Event) => (forRest = isChecked(event))} />
      ${msg('Do the same for the rest')}
    </label>`;

    const choices: Question<ClashChoice>['choices'] = [
      { label: msg('Keep both'), value: 'keep-both' },
    ];
    if (canSkip) choices.unshift({ label: msg('Skip'), value: 'skip' });
    if (canReplace) choices.push({ label: msg('Replace'), value: 'replace', look: 'danger' });
    const heading = oneByOne ? msg(str`Replace “${nameOf(path)}”?`) : describeTaken(paths, folders);
    const body = html`${oneByOne ? html`<p>${msg('The card holds a different picture of that name.')}</p>` : nothing}
      ${paths.length > 1 ? pathList(paths.map((each) => ({ path: each }))) : nothing}
      <p class="hint">
        ${msg('The card ignores letter case. “Keep both” adds a number to the new name.')}
      </p>
      ${oneByOne && rest.length > 0 ? restBox : nothing}`;

    const choice = await ask({ heading, body, choices }, signal);
    signal?.throwIfAborted();
    if (!choice) throw new DOMException('Dismissed', 'AbortError');
    return { choice, forRest };
  };
}

function describeTaken(paths: readonly string[], folders: readonly string[]): string {
  const entries = paths.map(
    (path) => ({ path, kind: folders.includes(path) ? 'folder' : 'file' }) as const,
  );
  return aboutEntries(entries, (name, count) => ({
    single: msg(str`“${name}” is already there`),
    files: msg(str`${count} files are already there`),
    folders: msg(str`${count} folders are already there`),
    items: msg(str`${count} items are already there`),
  }));
}
