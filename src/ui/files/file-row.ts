import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { PathEntry } from '../../card/operations.ts';
import { samePath } from '../../card/path.ts';
import type { DisplayProfile } from '../../displays/profile.ts';
import type { FilesState } from '../../files/file-manager.ts';
import { fileTypeOf, maySecretsBeIn } from '../../files/file-types.ts';
import { SELECTIONS } from '../../settings/pictures/selection.ts';
import { formatSize } from '../messages/format.ts';
import { selectionLabel } from '../messages/selection.ts';
import { icon } from '../shared/icon.ts';
import '../preview/card-thumbnail.ts';
import { onSingleClick } from './single-click.ts';

export const fileRowStyles = css`
  ul[aria-label] {
    --row-height: 3.5rem;
    padding-block: calc(var(--rows-above) * var(--row-height))
      calc(var(--rows-below) * var(--row-height));
    overflow-anchor: none;
  }
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    height: var(--row-height);
    padding-right: var(--gutter);
    border-top: 1px solid var(--line);
    scroll-margin-top: 10rem;
  }
  li:first-child {
    border-top: 0;
  }
  li:hover {
    background: var(--surface-sunken);
  }
  li.ticked {
    background: var(--accent-soft);
  }
  .tick {
    z-index: 1;
    display: flex;
    align-items: center;
    align-self: stretch;
    padding-inline: var(--gutter) var(--space-1);
    cursor: pointer;
  }
  .symbol {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    color: var(--text-muted);
    font-size: 1.125rem;
  }
  .symbol.folder {
    color: var(--accent);
  }
  li button.name {
    position: static;
    display: block;
    min-width: 0;
    overflow: hidden;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    font-weight: 500;
    line-height: 1.5;
    text-overflow: ellipsis;
    white-space: pre;
  }
  /* The whole row opens the entry. */
  .name::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .name:focus-visible::after {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .badges {
    display: flex;
    flex-flow: column wrap;
    align-items: start;
    gap: 1px;
    line-height: 1.2;
  }
  .size {
    display: flex;
    margin-left: auto;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
`;

export interface RowContext {
  state: FilesState;
  display: DisplayProfile;
  rowCount: number;
  isTicked: (entry: PathEntry) => boolean;
  tick: (entry: PathEntry, event: MouseEvent) => void;
  open: (entry: PathEntry) => void;
}

export function fileRow(entry: PathEntry, index: number, context: RowContext): TemplateResult {
  const { name, path, kind, size } = entry;
  const ticked = context.isTicked(entry);
  const roles = SELECTIONS.filter((each) => samePath(context.state.selections?.[each] ?? '', path));
  return html`<li
    class=${ticked ? 'ticked' : ''}
    aria-posinset=${index + 1}
    aria-setsize=${context.rowCount}
  >
    <label class="tick">
      <input
        type="checkbox"
        aria-label=${msg(str`Select ${name}`)}
        .checked=${ticked}
        @click=${(event: MouseEvent) => context.tick(entry, event)}
      />
    </label>
    ${symbolOf(entry, context)}
    <button
      class="name"
      translate="no"
      title=${name}
      .textContent=${name}
      @click=${onSingleClick(() => context.open(entry))}
    ></button>
    ${
      roles.length > 0
        ? html`<span class="badges"
            >${roles.map((role) => html`<span class="badge">${selectionLabel(role)}</span>`)}</span
          >`
        : nothing
    }
    <span class="size hint">${kind === 'file' ? formatSize(size) : icon('chevron')}</span>
  </li>`;
}

function symbolOf({ path, kind }: PathEntry, { state, display }: RowContext) {
  if (kind === 'folder') return html`<span class="symbol folder">${icon('folder')}</span>`;
  const type = fileTypeOf(path);
  if (type === 'rdc') {
    return html`<rd-card-thumbnail
      class="symbol"
      .path=${path}
      .thumbnails=${state.thumbnails}
      .display=${display}
    ></rd-card-thumbnail>`;
  }
  const name = type === 'picture' ? 'image' : maySecretsBeIn(path) ? 'lock' : 'file';
  return html`<span class="symbol">${icon(name)}</span>`;
}
