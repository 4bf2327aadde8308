import { html, nothing } from 'lit';
import { UNDO_FOLDER } from '../../undo/undo-record.ts';
import type { UndoEntry } from '../../undo/undo-store.ts';
import { count } from '../../support/format.ts';
import { ask } from '../shared/ask.ts';
import { renderPastRepairs, type FindingActions } from './finding-list.ts';

/** The repairs that can still be undone, folded away. */
export function renderOriginals(repairs: UndoEntry[], actions: FindingActions) {
  if (repairs.length === 0) return nothing;
  const discard = async () => {
    const agreed = await ask({
      heading: 'Delete the originals?',
      body: 'The repairs stay, but can no longer be undone.',
      choices: [{ label: 'Delete', value: true, look: 'danger' }],
    });
    if (agreed) actions.discardOriginals();
  };
  return html`<details>
    <summary>${count(repairs.length, 'repair')} that you can undo</summary>
    <div class="stack">
      <p class="hint">
        The originals are on the card, in ${UNDO_FOLDER}. They can include an old password, so
        delete them before you pass the card on.
      </p>
      <div class="row">
        <button class="small danger" ?disabled=${actions.busy} @click=${discard}>
          Delete the originals
        </button>
      </div>
      ${renderPastRepairs(repairs, actions)}
    </div>
  </details>`;
}
