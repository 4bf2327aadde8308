import { msg, str } from '@lit/localize';
import { html, noChange, nothing, type PropertyValues } from 'lit';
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
import './show-on-display.ts';
import '../slides/slide-list.ts';
import { suggestionNotices } from './suggestion-notices.ts';
import { textArea, textFields } from './text-fields.ts';
import { UndoInput } from './undo-input.ts';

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
  /** Where the owner has said already what the picture is for. */
  @property({ attribute: false }) purpose?: Selection;

  /** What sending selects the picture as. */
  @state() private use?: Selection = 'image';
  /** The name is saved as it is typed, but tidied in its field only afterwards. */
  @state() private naming = false;

  private readonly preview = new PreviewOptions(this, () => this.services);

  constructor() {
    super();
    watch(this, () => this.edit.changes);
    this.addController(new UndoInput(this, () => this.edit.history));
  }

  /** Brings the buttons into view. Typed text is ready to be typed over. */
  override focus(): void {
    this.renderRoot.querySelector('.deliver')?.scrollIntoView({ block: 'nearest' });
    const text = this.renderRoot.querySelector('textarea');
    text?.select();
    (text ?? this.renderRoot.querySelector('section'))?.focus({ preventScroll: true });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('purpose') && this.purpose) this.sendAs(this.purpose);
  }

  override render() {
    const { edit, preview } = this;
    const { source, display: choice } = edit.recipe;
    const display = displayFor(choice.id);
    const isText = !(source instanceof Blob || isSlideshow(source));
    const isRound = display.panel(choice.options).sweep.shape === 'disc';
    const main = mainChoice(edit);
    const retype = edit.retype.bind(edit);
    return html`<section class="beside-stage" aria-label=${msg('Editor')} tabindex="-1">
      <div class="view stack">
        <rd-editor-stage
          .edit=${edit}
          .mode=${display.card && preview.mode(display.card).number}
          .brightness=${display.card ? preview.brightness : 100}
          .player=${preview.playerOn(display.id)}
        ></rd-editor-stage>
        ${display.card ? preview.render(display, display.card, edit.live.state.value.shown?.conversion.picture) : nothing}
      </div>
      <div class="controls stack">
        <div class="panel stack tight">
          ${this.renderTitle()} ${isText ? textArea(source, retype) : nothing}
          ${this.renderDelivery(display)}
          ${display.card ? html`<rd-show-on-display .edit=${edit}></rd-show-on-display>` : nothing}
          ${conversionFacts(edit)}
          <slot></slot>
          ${conversionNotices(edit)}
        </div>
        <div class="panel stack">
          ${isText ? textFields(source, isRound, retype) : nothing} ${suggestionNotices(edit)}
          <div class="field">
            ${main.field}
            <p class="hint">${main.hint}</p>
          </div>
          ${isSlideshow(source) ? html`<rd-slide-list .edit=${edit}></rd-slide-list>` : html`<div class="adjustments">${adjustments(edit)}</div>`}
        </div>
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

  private renderSendAs() {
    const uses = Object.fromEntries(SELECTIONS.map((each) => [each, selectionLabel(each)]));
    return html`<div class="send-as">
      ${select({
        label: msg('Send as'),
        value: this.use ?? 'file',
        choices: { ...(uses as Record<Selection, string>), file: msg('File only') },
        change: (use) => this.sendAs(use === 'file' ? undefined : use),
      })}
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
    const buttons = deliveryButtons(display, connection, {
      send: () => connection && deliveries.send(edit, this.use, connection, transfers),
      download: (exportIndex) => deliveries.download(edit, exportIndex),
    });
    return [display.card ? this.renderSendAs() : nothing, buttons];
  }

  private sendAs(use: Selection | undefined): void {
    this.use = use;
    this.preview.showAs(use ?? 'image');
  }

  private close(): void {
    this.dispatchEvent(new Event('close'));
  }
}
