import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { UNDO_FOLDER } from '../../undo/undo-record.ts';
import type { UndoEntry } from '../../undo/undo-store.ts';
import { formatDate, plural } from '../messages/format.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { renderChange, renderItemButton } from './list-item.ts';
import { wordUndoSummary } from './wording/undo-entries.ts';

interface UndoActions {
  busy: boolean;
  /** Dismisses an open question once the card is gone. */
  closed: AbortSignal;
  undo: (entry: UndoEntry) => void;
  discard: (entries: UndoEntry[]) => void;
}

/** The repairs and restores that can still be undone, folded away. */
export function renderUndoList(entries: UndoEntry[], actions: UndoActions) {
  if (entries.length === 0) return nothing;
  const discard = async () => {
    if (await confirmDiscard(entries, actions.closed)) actions.discard(entries);
  };
  return html`<details>
    <summary>${wordHeading(entries)}</summary>
    <div class="stack">
      <p class="hint">
        ${msg(str`The originals are on the card, in ${UNDO_FOLDER}. They can include an old password, so delete them before you pass the card on.`)}
      </p>
      <div class="row">
        <button class="small danger" ?disabled=${actions.busy} @click=${discard}>
          ${msg('Delete the originals')}
        </button>
      </div>
      <ul class="findings" aria-label=${msg('Repairs made')}>
        ${repeat(
          entries,
          ({ folder }) => folder,
          (entry) => renderEntry(entry, actions),
        )}
      </ul>
    </div>
  </details>`;
}

function hasRestore(entries: UndoEntry[]): boolean {
  return entries.some(({ summary }) => summary.code === 'restore');
}

function wordHeading(entries: UndoEntry[]): string {
  if (hasRestore(entries)) {
    return plural(entries.length, (count) => ({
      one: msg(str`${count} change that you can undo`),
      other: msg(str`${count} changes that you can undo`),
    }));
  }
  return plural(entries.length, (count) => ({
    one: msg(str`${count} repair that you can undo`),
    other: msg(str`${count} repairs that you can undo`),
  }));
}

function confirmDiscard(entries: UndoEntry[], signal: AbortSignal) {
  return ask(
    {
      heading: msg('Delete the originals?'),
      body: hasRestore(entries)
        ? msg('The card stays as it is now, and nothing in this list can be undone any more.')
        : msg('The repairs stay, but can no longer be undone.'),
      choices: [{ label: msg('Delete'), value: true, look: 'danger' }],
    },
    signal,
  );
}

function renderEntry(entry: UndoEntry, { busy, undo }: UndoActions) {
  const { title, before, after = '', lang } = wordUndoSummary(entry.summary);
  const time = entry.time && formatDate(entry.time, { dateStyle: 'medium', timeStyle: 'short' });
  return html`<li class="repaired">
    ${icon('done')}
    <div class="stack tight">
      <h3 lang=${lang ?? nothing} translate=${lang ? 'no' : nothing}>${title}</h3>
      ${time ? html`<p translate="no">${time}</p>` : nothing} ${renderChange(before, [after])}
      <div class="row">${renderItemButton(msg('Undo'), title, busy, () => undo(entry))}</div>
    </div>
  </li>`;
}
