import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { CardSpace } from '../../card/card.ts';
import { FileManager } from '../../files/file-manager.ts';
import { formatSize } from '../../support/format.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { watch } from '../shared/watch.ts';
import './backup-panel.ts';
import './file-browser.ts';
import './selections-panel.ts';

@customElement('rd-files-screen')
export class FilesScreen extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .columns {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 23rem;
        align-items: start;
        gap: var(--space-5);
      }
      .space progress {
        width: 6rem;
      }
      @media (width < 60rem) {
        .columns {
          grid-template-columns: minmax(0, 1fr);
          gap: var(--space-4);
        }
      }
      @media (width < 30rem) {
        .space progress,
        .refresh span {
          display: none;
        }
      }
    `,
  ];

  /** Kept while the display restarts, with the folder in view and the news of a failed job. */
  private manager?: FileManager;
  private othersWereWorking = false;
  private wasOutOfView = false;

  constructor() {
    super();
    watch(
      this,
      () => this.services.connections.state,
      () => this.followConnection(),
    );
    watch(
      this,
      () => this.services.transfers.transfers,
      () => this.followTransfers(),
    );
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.wasOutOfView = true;
  }

  override render() {
    const { manager } = this;
    const space = manager?.state.value.space;
    return html`<div class="stack">
      <div class="row spread">
        <h1>Files</h1>
        ${
          manager
            ? html`<div class="row">
                ${space && renderSpace(space)}
                <button
                  class="refresh quiet small"
                  aria-label="Refresh"
                  @click=${() => manager.refresh()}
                >
                  ${icon('refresh')}<span>Refresh</span>
                </button>
              </div>`
            : nothing
        }
      </div>
      ${manager ? keyed(manager, this.renderCard(manager)) : renderNoCard()}
    </div>`;
  }

  private renderCard(manager: FileManager) {
    return html`<div class="columns">
      <rd-file-browser .manager=${manager}></rd-file-browser>
      <div class="stack">
        <rd-selections-panel .manager=${manager}></rd-selections-panel>
        <rd-backup-panel .manager=${manager}></rd-backup-panel>
      </div>
    </div>`;
  }

  private followConnection() {
    const { connections, transfers } = this.services;
    const connection = connections.current;
    const mayReturn = connections.state.value.phase !== 'idle' && !this.wasOutOfView;
    this.wasOutOfView = false;
    if (!connection && !mayReturn) this.manager = undefined;
    if (!connection) return;
    if (this.manager?.connection !== connection) {
      this.manager = new FileManager(connection, transfers);
      this.manager.state.subscribe(() => this.requestUpdate());
    }
    void this.manager.refresh();
  }

  /** A picture that another screen sent may arrive while this one is in view. */
  private followTransfers() {
    const working = this.manager?.othersAreWorking ?? false;
    if (this.othersWereWorking && !working) void this.manager?.refresh();
    this.othersWereWorking = working;
  }
}

function renderSpace({ total, free }: CardSpace) {
  if (free === undefined) return html`<span class="hint">${formatSize(total)} card</span>`;
  return html`<span class="space row hint">
    <progress aria-label="Space used" value=${1 - free / total}></progress>
    ${formatSize(free)} free of ${formatSize(total)}
  </span>`;
}

function renderNoCard() {
  return html`<div class="panel empty">
    ${icon('card')}
    <h2>The card’s files appear here</h2>
    <p>
      Connect the display or open its SD card to browse and arrange its pictures, edit its settings,
      and keep a backup.
    </p>
  </div>`;
}
