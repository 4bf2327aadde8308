import { msg, str } from '@lit/localize';
import { html } from 'lit';
import type { CardDisplay } from '../../displays/profile.ts';
import type { FolderVerdict } from '../../files/card-layout.ts';
import { ask } from '../shared/ask.ts';
import { valueOf } from '../shared/input-events.ts';

/** `name` is empty for the top of a drive. */
function describeFolder(name: string, verdict: Exclude<FolderVerdict, 'card'>): string {
  switch (verdict) {
    case 'blank':
      return name ? msg(str`“${name}” is empty.`) : msg('The card is empty.');
    case 'pictures':
      return name
        ? msg(
            str`“${name}” holds pictures but no settings. If it is a folder on the card, cancel and choose the card itself.`,
          )
        : msg('The card holds pictures but no settings.');
    case 'other':
      return name
        ? msg(
            str`“${name}” has none of a display’s folders. If you chose it by mistake, cancel and choose again.`,
          )
        : msg(
            'This drive has none of a display’s folders. If you chose it by mistake, cancel and choose again.',
          );
  }
}

/** Resolves to `undefined` where the owner cancels. */
export async function askAboutFolder(
  name: string,
  verdict: Exclude<FolderVerdict, 'card'>,
  displays: readonly CardDisplay[],
): Promise<{ setUpFor?: CardDisplay } | undefined> {
  let display = displays[0];
  const choose = (event: Event) => (display = displays.find(({ id }) => id === valueOf(event)));
  const answer = await ask({
    heading:
      verdict === 'blank' ? msg('Set up this blank card?') : msg('This is not a display’s card'),
    body: html`<p>${describeFolder(name, verdict)}</p>
      <p>
        ${msg('Setting it up adds the folders and pictures that a display needs, and deletes nothing. The card must be formatted as FAT16 or FAT32.')}
      </p>
      <div class="field">
        <label for="display">${msg('Set it up for')}</label>
        <select id="display" @change=${choose}>
          ${displays.map(({ id, name }) => html`<option value=${id} translate="no">${name}</option>`)}
        </select>
      </div>`,
    choices: [
      { label: msg('Open as it is'), value: 'open' },
      {
        label: msg('Set up card'),
        value: 'set-up',
        look: verdict === 'blank' ? 'primary' : undefined,
      },
    ],
  });
  return answer === undefined ? undefined : { setUpFor: answer === 'set-up' ? display : undefined };
}
