import { msg, str } from '@lit/localize';
import { html, noChange, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Selection } from '../../../displays/modes.ts';
import type { DisplayProfile } from '../../../displays/profile.ts';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { isSlideshow, MAX_NAME_LENGTH } from '../../../library/library-picture.ts';
import { SELECTIONS } from '../../../settings/pictures/selection.ts';
import { shownName } from '../../messages/picture-name.ts';
import { selectionLabel } from '../../messages/selection.ts';
import { AppElement } from '../../shared/app-element.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { valueOf } from '../../shared/input-events.ts';
import { watch } from '../../shared/watch.ts';
import { adjustments } from './adjustments.ts';
import { conversionFacts, conversionNotices } from './conversion-status.ts';
import type { Deliveries } from '../delivery/deliveries.ts';
import { deliveryButtons } from '../delivery/delivery-buttons.ts';
import './editor-stage.ts';
import { fieldStyles, select } from './fields.ts';
import { mainChoice } from './main-choice.ts';
import { offerStyles } from '../notices.ts';
import { pictureEditorStyles } from './picture-editor.styles.ts';
import { PreviewOptions } from './preview-options.ts';
import '../slides/slide-list.ts';
import { suggestionNotices } from './suggestion-notices.ts';
import { textFields } from './text-fields.ts';

/**
 * Edits one picture, and fires `close` when the owner is done. Its `edit` never changes. Its
 * children go below the buttons.
 */
@customElement('rd-picture-editor')
export class PictureEditor extends AppElement {
  static override styles = [baseStyles, fieldStyles, offerStyles, pictureEditorStyles];

  @property({ attribute: false }) edit!: PictureEdit;
  @property({ attribute: false }) deliveries!: Deliveries;
  /** Present where the picture is a slide. */
  @property({ attribute: false }) slideshowName?: string;

  /** What sending selects the picture as. */
  @state() private use?: Selection = 'image';
  /** The name is saved as it is typed, but tidied in its field only afterwards. */
  @state() private naming = false;

  private readonly preview = new PreviewOptions(this, () => this.services);

  constructor() {
    super();
    watch(this, () => this.edit.changes);
  }

  /** Typed text is ready to be typed over. */
  override focus(): void {
    const text = this.renderRoot.querySelector('textarea');
    text?.select();
    (text ?? this.renderRoot.querySelector('section'))?.focus({ preventScroll: true });
  }

  override render() {
    const { edit, preview } = this;
    const display = displayFor(edit.recipe.display.id);
    return html`<section class="beside-stage" aria-label=${msg('Editor')} tabindex="-1">
      <div class="view stack">
        <rd-editor-stage
          .edit=${edit}
          .mode=${display.card && preview.mode(display.card).number}
          .brightness=${display.card ? preview.brightness : 100}
          .player=${preview.playerOn(display.id)}
        ></rd-editor-stage>
        ${display.card ? preview.render(display.card) : nothing}
      </div>
      <div class="controls stack">
        <div class="panel stack">
          ${this.renderTitle()} ${this.renderText(display)} ${suggestionNotices(edit)}
          ${this.renderChoices(display)}
          <div class="stack tight outcome">
            ${conversionFacts(edit)} ${this.renderDelivery(display)}
            <slot></slot>
            ${conversionNotices(edit)}
          </div>
        </div>
        ${this.renderDetails()}
      </div>
    </section>`;
  }

  private renderTitle() {
    return html`<div class="title">
      <input
        aria-label=${msg('Name')}
        title=${msg('Rename')}
        placeholder=${shownName('')}
        dir="auto"
        maxlength=${MAX_NAME_LENGTH}
        .value=${this.naming ? noChange : live(this.edit.picture.name)}
        @input=${(event: Event) => this.edit.rename(valueOf(event))}
        @focus=${() => (this.naming = true)}
        @blur=${() => (this.naming = false)}
      />
      <button
        class="quiet icon-only"
        aria-label=${msg('Close editor')}
        title=${msg('Close editor')}
        @click=${this.close}
      >
        ${icon('close')}
      </button>
    </div>`;
  }

  private renderText(display: DisplayProfile) {
    const { source, display: choice } = this.edit.recipe;
    if (source instanceof Blob || isSlideshow(source)) return nothing;
    const isRound = display.panel(choice.options).sweep.shape === 'disc';
    return textFields(source, isRound, (change) => this.edit.retype(change));
  }

  private renderChoices({ card }: DisplayProfile) {
    const { field, hint } = mainChoice(this.edit);
    const isSent = card && this.slideshowName === undefined;
    const uses = Object.fromEntries(SELECTIONS.map((each) => [each, selectionLabel(each)]));
    const useField = select({
      label: msg('Send as'),
      value: this.use ?? 'file',
      choices: { ...(uses as Record<Selection, string>), file: msg('File only') },
      change: (use) => {
        this.use = use === 'file' ? undefined : use;
        this.preview.showAs(this.use ?? 'image');
      },
    });
    return html`<div class="fields choices ${isSent ? 'pairs' : 'single'}">
      ${field} ${isSent ? useField : nothing}
      <p class="hint wide">${hint}</p>
    </div>`;
  }

  private renderDelivery(display: DisplayProfile) {
    const { edit, deliveries, slideshowName } = this;
    if (slideshowName !== undefined) {
      return html`<button class="primary" @click=${this.close}>
          ${msg('Back to the slideshow')}
        </button>
        <p class="hint">
          ${msg(str`This is a slide of “${shownName(slideshowName)}”. Changes apply only there.`)}
        </p>`;
    }
    const { connections, transfers } = this.services;
    const connection = connections.current;
    return deliveryButtons(display, connection, {
      send: () => connection && deliveries.send(edit, this.use, connection, transfers),
      download: (exportIndex) => deliveries.download(edit, exportIndex),
    });
  }

  private renderDetails() {
    const { edit } = this;
    if (!isSlideshow(edit.picture.source)) {
      return html`<div class="panel adjustments">${adjustments(edit)}</div>`;
    }
    return html`<div class="panel"><rd-slide-list .edit=${edit}></rd-slide-list></div>`;
  }

  private close(): void {
    this.dispatchEvent(new Event('close'));
  }
}
