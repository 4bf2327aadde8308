import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { CardSpace } from '../../card/card.ts';
import { FileManager } from '../../files/file-manager.ts';
import { formatSize } from '../messages/format.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { PerConnection } from '../shared/per-connection.ts';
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

  private readonly managers = new PerConnection(this, () => this.services, {
    create: (connection) => {
      const manager = new FileManager(connection, this.services.transfers);
      manager.state.subscribe(() => this.requestUpdate());
      return manager;
    },
    refresh: (manager) => void manager.refresh(),
  });
  private othersWereWorking = false;

  constructor() {
    super();
    watch(
      this,
      () => this.services.transfers.transfers,
      () => this.followTransfers(),
    );
  }

  override render() {
    const manager = this.managers.state;
    const space = manager?.state.value.space;
    return html`<div class="stack">
      <div class="row spread">
        <h1>${msg('Files')}</h1>
        ${
          manager
            ? html`<div class="row">
                ${space && renderSpace(space)}
                <button
                  class="refresh quiet small"
                  aria-label=${msg('Refresh')}
                  @click=${() => manager.refresh()}
                >
                  ${icon('refresh')}<span>${msg('Refresh')}</span>
                </button>
              </div>`
            : nothing
        }
      </div>
      ${manager ? keyed(manager, this.renderCard(manager)) : renderNoCard()}
    </div>`;
  }

  private renderCard(manager: FileManager) {
    return html`${manager.connection.can.writeAtomically ? nothing : renderWriteCaution()}
      <div class="columns">
        <rd-file-browser .manager=${manager}></rd-file-browser>
        <div class="stack">
          <rd-selections-panel .manager=${manager}></rd-selections-panel>
          <rd-backup-panel .manager=${manager}></rd-backup-panel>
        </div>
      </div>`;
  }

  /** A picture that another screen sent may arrive while this one is in view. */
  private followTransfers() {
    const manager = this.managers.state;
    const working = manager?.othersAreWorking ?? false;
    if (this.othersWereWorking && !working) void manager?.refresh();
    this.othersWereWorking = working;
  }
}

function renderSpace({ total, free }: CardSpace) {
  const size = formatSize(total);
  if (free === undefined) return html`<span class="hint">${msg(str`${size} card`)}</span>`;
  return html`<span class="space row hint">
    <progress aria-label=${msg('Space used')} value=${1 - free / total}></progress>
    ${msg(str`${formatSize(free)} free of ${size}`)}
  </span>`;
}

function renderWriteCaution() {
  return html`<details class="hint">
    <summary>${msg('On Android, wait for each job to finish')}</summary>
    ${msg('There, writing to the card is not atomic: a file that is being replaced is lost if the card comes out or the browser closes. Back up first.')}
  </details>`;
}

function renderNoCard() {
  return html`<div class="panel empty">
    ${icon('card')}
    <h2>${msg('The card’s files appear here')}</h2>
    <p>
      ${msg('Connect the display or open its SD card to browse and arrange its pictures, edit its settings, and keep a backup.')}
    </p>
  </div>`;
}
