import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { LibraryPicture } from '../../../library/library-picture.ts';
import type { Inbox } from '../../inbox.ts';
import { formatNumber } from '../../messages/format.ts';
import { icon } from '../../shared/icon.ts';
import { takeFiles, valueOf } from '../../shared/input-events.ts';
import type { LibraryActions } from './library-actions.ts';
import { actionButton } from './selection-buttons.ts';

interface HeaderContext {
  actions: LibraryActions;
  inbox: Inbox;
  query: string;
  search: (query: string) => void;
}

/** The heading, with what applies to the whole library: search, import and export. */
export function libraryHeader(
  pictures: readonly LibraryPicture[],
  { actions, inbox, query, search }: HeaderContext,
): TemplateResult {
  const searchField = html`<div class="search">
    ${icon('search')}
    <input
      type="search"
      aria-label=${msg('Search the library')}
      placeholder=${msg('Search')}
      .value=${query}
      @input=${(event: Event) => search(valueOf(event))}
    />
  </div>`;
  const exportButton = actionButton(
    actions,
    ['archive', msg('Export'), msg('Export library')],
    () => actions.export(pictures),
  );
  const any = pictures.length > 0;
  return html`<div class="row head">
    <h2 tabindex="-1">
      ${msg('Library')}
      ${any ? html`<span class="muted">${formatNumber(pictures.length)}</span>` : nothing}
    </h2>
    ${any ? searchField : nothing}
    <label class="button small">
      ${icon('upload')}${msg('Import')}
      <input
        type="file"
        accept=".zip"
        aria-label=${msg('Import library')}
        @change=${(event: Event) => inbox.deliver(takeFiles(event))}
      />
    </label>
    ${any ? exportButton : nothing}
  </div>`;
}
