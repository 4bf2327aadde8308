import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { nameOf } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { unlessBlack } from '../../settings/pictures/black-picture.ts';
import { SELECTIONS } from '../../settings/pictures/selection.ts';
import { selectionLabel } from '../messages/selection.ts';
import { Activity } from '../shared/activity.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { watch } from '../shared/watch.ts';
import '../preview/card-thumbnail.ts';
import { describeCleared } from './wording.ts';

/** The three pictures that the display is set to show. */
@customElement('rd-selections-panel')
export class SelectionsPanel extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(3, minmax(0, 1fr));
        gap: var(--space-3);
        padding: var(--space-4) var(--space-3) var(--space-2);
        border-radius: var(--radius);
        background: var(--stage);
        color: var(--on-stage);
        font-size: var(--text-small);
        text-align: center;
      }
      li {
        display: flex;
        flex-direction: column;
        align-items: center;
      }
      rd-card-thumbnail {
        width: min(100%, 7rem);
        margin-bottom: var(--space-2);
      }
      strong {
        font-weight: 600;
      }
      .name {
        max-width: 100%;
        overflow: hidden;
        color: var(--on-stage-muted);
        font-size: 0.8125rem;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      li button.quiet {
        padding-inline: var(--space-2);
        white-space: nowrap;
        color: var(--on-stage);
        outline-color: var(--on-stage);
      }
      li button.quiet:hover {
        background: rgb(255 255 255 / 12%);
      }
    `,
  ];

  @property({ attribute: false }) manager!: FileManager;
  private readonly activity = new Activity(this);

  constructor() {
    super();
    watch(this, () => this.manager.state);
  }

  override render() {
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading" tabindex="-1">${icon('disc')}${msg('On the display')}</h2>
      <ul>
        ${SELECTIONS.map((selection) => this.renderSelection(selection))}
      </ul>
      <p class="hint">${msg('To choose another, open an .rdc file in the list.')}</p>
      ${this.activity.render()}
    </section>`;
  }

  private renderSelection(selection: Selection) {
    const { selections, thumbnails } = this.manager.state.value;
    const path = unlessBlack(selections?.[selection]);
    const clearLabel = {
      image: msg('Clear image'),
      logo: msg('Clear logo'),
      clockFace: msg('Clear clock face'),
    }[selection];
    return html`<li>
      <rd-card-thumbnail
        .path=${path}
        .thumbnails=${thumbnails}
        .display=${cardDisplayFor(this.manager.connection.model)}
      ></rd-card-thumbnail>
      <strong>${selectionLabel(selection)}</strong>
      <span class="name" title=${path ?? nothing} translate=${path ? 'no' : nothing}
        >${path ? nameOf(path) : selections ? msg('None') : '…'}</span
      >
      ${
        path
          ? html`<button
              class="quiet small"
              aria-label=${clearLabel}
              @click=${() => this.clear(selection)}
            >
              ${msg('Clear')}
            </button>`
          : nothing
      }
    </li>`;
  }

  private clear(selection: Selection) {
    this.renderRoot.querySelector('h2')?.focus();
    void this.activity.run(
      () => msg('Clearing…'),
      async () => {
        await this.manager.select(selection, undefined);
        return () => `${describeCleared(selection)} ${msg('Its picture is still on the card.')}`;
      },
    );
  }
}
