import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { nameOf } from '../../../card/path.ts';
import type { ClashChoice, ClashQuestion } from '../../../files/incoming/put-files.ts';
import { formatNumber } from '../../messages/format.ts';
import { ask, type Question } from '../../shared/ask.ts';
import { isChecked } from '../../shared/input-events.ts';
import { pathList } from './path-list.ts';

/**
 * The question about a name that is taken. Dismissing it cancels the job. With `oneByOne` it asks
 * about each file, until the owner ticks "Do the same for the rest".
 */
export function clashQuestion({ oneByOne = false } = {}): ClashQuestion {
  return async ({ path, rest, canSkip, canReplace }, signal) => {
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
    const { heading, fact } = wordingFor(paths);
    const body = html`${canReplace ? html`<p>${fact}</p>` : nothing}
      ${paths.length > 1 ? pathList(paths.map((each) => ({ path: each }))) : nothing}
      <p class="hint">
        ${msg('The card ignores letter case. “Keep both” adds a number to the new name.')}
      </p>
      ${oneByOne && rest.length > 0 ? restBox : nothing}`;

    const choice = await ask({ heading: canReplace ? heading : fact, body, choices }, signal);
    signal?.throwIfAborted();
    if (!choice) throw new DOMException('Dismissed', 'AbortError');
    return { choice, forRest };
  };
}

function wordingFor(paths: readonly string[]): { heading: string; fact: string } {
  const [name, count] = [nameOf(paths[0]!), formatNumber(paths.length)];
  return paths.length === 1
    ? { heading: msg(str`Replace “${name}”?`), fact: msg(str`“${name}” is already there.`) }
    : {
        heading: msg(str`Replace ${count} files?`),
        fact: msg(str`${count} items are already there.`),
      };
}
