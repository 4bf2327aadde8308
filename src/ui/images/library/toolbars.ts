import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { displayFor } from '../../../displays/registry.ts';
import { isSlideshow, type LibraryPicture } from '../../../library/library-picture.ts';
import type { Inbox } from '../../inbox.ts';
import { formatNumber } from '../../messages/format.ts';
import type { Services } from '../../services.ts';
import { icon, type IconName } from '../../shared/icon.ts';
import { takeFiles, valueOf } from '../../shared/input-events.ts';
import type { LibraryActions } from './library-actions.ts';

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

interface SelectionContext {
  actions: LibraryActions;
  services: Services;
  displayId: string;
  /** The picture in the editor. */
  current: LibraryPicture | undefined;
  rename: () => void;
  remove: () => void;
}

/** A button of the library. `name` says what the shorter `text` applies to. */
function actionButton(
  { busy }: LibraryActions,
  [symbol, text, name]: [symbol: IconName, text: string, name?: string],
  act: () => void,
): TemplateResult {
  return html`<button
    class="small ${symbol === 'trash' ? 'danger' : ''}"
    aria-label=${name ?? nothing}
    aria-disabled=${busy}
    @click=${() => busy || act()}
  >
    ${icon(symbol)}${text}
  </button>`;
}

/** What can be done with the selected pictures. */
export function selectionButtons(selected: readonly LibraryPicture[], context: SelectionContext) {
  const { actions, services, displayId, current, rename, remove } = context;
  const button = actionButton.bind(undefined, actions);
  const connection = displayFor(displayId).card && services.connections.current;
  const send =
    connection &&
    button(['send', msg('Send'), msg('Send selected')], () =>
      actions.send(selected, connection, services.transfers),
    );
  const others = selected.filter(({ id }) => id !== current?.id);
  const source = current?.source;
  const addToSlideshow =
    source && isSlideshow(source) && others.length > 0
      ? button(['plus', msg('Add to slideshow')], () =>
          actions.addToSlideshow({ ...current, source }, others),
        )
      : nothing;
  return html`<div class="row">
    ${send}
    ${button(['download', msg('Download'), msg('Download selected')], () => actions.download(selected))}
    ${addToSlideshow}
    ${
      selected.length > 1
        ? button(['play', msg('Make slideshow')], () => actions.makeSlideshow(selected))
        : button(['edit', msg('Rename'), msg('Rename selected')], rename)
    }
    ${button(['archive', msg('Export'), msg('Export selected')], () => actions.export(selected))}
    ${button(['copy', msg('Duplicate'), msg('Duplicate selected')], () => actions.duplicate(selected))}
    ${button(['trash', msg('Delete'), msg('Delete selected')], remove)}
  </div>`;
}
