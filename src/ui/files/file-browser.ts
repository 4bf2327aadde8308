import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { FileManager } from '../../files/file-manager.ts';
import { droppedFiles, pickedFiles } from '../../files/incoming/chosen-files.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { takeFiles } from '../shared/input-events.ts';
import { watch } from '../shared/watch.ts';
import { FileActions } from './file-actions.ts';
import './file-list.ts';
import { FolderHistory } from './folder-history.ts';
import { folderTrail, folderTrailStyles } from './folder-trail.ts';
import { Reports } from './reports.ts';

/** The way through the card's folders, and the ways to put something in the one in view. */
@customElement('rd-file-browser')
export class FileBrowser extends AppElement {
  static override styles = [
    baseStyles,
    folderTrailStyles,
    css`
      section.panel {
        min-height: min(28rem, 50dvh);
        overflow: clip;
        padding: 0;
        container-type: inline-size;
      }
      section.dropping {
        outline: 2px dashed var(--accent);
        outline-offset: 2px;
      }
      .head {
        padding: var(--space-3) var(--space-4) var(--space-3) var(--space-2);
      }
      .head > .row {
        margin-left: var(--space-2);
      }
      .head > .trail {
        margin-left: 0;
      }
      .reports {
        position: relative;
      }
      .reports .notice {
        padding-right: var(--space-6);
        border-radius: 0;
      }
      .reports > button {
        position: absolute;
        top: var(--space-2);
        right: var(--space-2);
      }
      .reports details {
        max-height: 30dvh;
        overflow-y: auto;
      }
      .reports:not(:has(.notice.good, .notice.danger)) > button {
        display: none;
      }
      @container (width < 26rem) {
        .adding {
          width: 100%;
        }
        .adding > * {
          flex: auto;
          white-space: nowrap;
        }
        .adding .primary {
          flex-basis: 100%;
          order: -1;
        }
      }
    `,
  ];

  @property({ attribute: false }) manager!: FileManager;
  @state() private dropping = false;
  @query('[aria-current]') private here!: HTMLElement;
  private readonly reports = new Reports(this);
  private readonly history = new FolderHistory(this, () => this.manager);
  private shownFolder?: string;

  constructor() {
    super();
    watch(this, () => this.manager.state);
  }

  private get actions(): FileActions {
    return new FileActions(this.manager, this.reports, this.history.open, this.services.inbox);
  }

  override render() {
    const { manager } = this;
    const { folder } = manager.state.value;
    return html`<section
      class="panel ${this.dropping ? 'dropping' : ''}"
      aria-label=${msg('Files on the card')}
      @dragover=${this.dragOver}
      @dragleave=${() => (this.dropping = false)}
      @drop=${this.drop}
    >
      <div class="head row spread">
        ${folderTrail(msg('Folder'), folder, this.history.open)} ${this.renderAdding()}
      </div>
      ${keyed(
        folder,
        html`<rd-file-list .manager=${manager} .actions=${this.actions}>
          <div class="reports">
            ${this.reports.render()}
            <button
              class="quiet small icon-only"
              aria-label=${msg('Dismiss')}
              @click=${this.dismissReports}
            >
              ${icon('close')}
            </button>
          </div>
        </rd-file-list>`,
      )}
    </section>`;
  }

  override updated() {
    const { folder } = this.manager.state.value;
    // The row or the step that was pressed has gone, so the focus needs a new place.
    if (this.shownFolder !== undefined && folder !== this.shownFolder) {
      this.here.focus();
      this.reports.clearFinished();
    }
    this.shownFolder = folder;
  }

  private renderAdding() {
    const canPickFolders = 'webkitdirectory' in HTMLInputElement.prototype;
    return html`<div class="row adding">
      <button class="small" @click=${() => this.actions.makeFolder()}>
        ${icon('new-folder')}${msg('New folder')}
      </button>
      ${
        canPickFolders
          ? html`<label class="button small">
              ${icon('folder')}${msg('Upload folder')}<input
                type="file"
                webkitdirectory
                @change=${this.pick}
              />
            </label>`
          : nothing
      }
      <label class="button small primary">
        ${icon('upload')}${msg('Upload files')}<input type="file" multiple @change=${this.pick} />
      </label>
    </div>`;
  }

  private dismissReports() {
    this.reports.clearFinished();
    this.here.focus({ preventScroll: true });
  }

  private pick(event: Event) {
    void this.actions.upload(pickedFiles(takeFiles(event)));
  }

  private dragOver(event: DragEvent) {
    this.dropping = event.dataTransfer?.types.includes('Files') ?? false;
  }

  private drop(event: DragEvent) {
    this.dropping = false;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    void this.actions.upload(droppedFiles(event.dataTransfer.items));
  }
}
