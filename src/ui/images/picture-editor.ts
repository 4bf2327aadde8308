import { html, noChange, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Style } from '../../convert/settings.ts';
import type { Selection } from '../../displays/modes.ts';
import type { DisplayProfile } from '../../displays/profile.ts';
import { displayFor } from '../../displays/registry.ts';
import type { EditSession } from '../../library/edit-session.ts';
import { MAX_NAME_LENGTH } from '../../library/library-picture.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { valueOf } from '../shared/input-events.ts';
import { watch } from '../shared/watch.ts';
import { Adjustments } from './adjustments.ts';
import { conversionFacts, conversionNotices } from './conversion-status.ts';
import type { Deliveries } from './deliveries.ts';
import { deliveryButtons } from './delivery-buttons.ts';
import './editor-stage.ts';
import { fieldStyles, select } from './fields.ts';
import { pictureEditorStyles } from './picture-editor.styles.ts';
import { PreviewOptions } from './preview-options.ts';
import { textFields } from './text-fields.ts';

const STYLES: Record<Style, string> = { photo: 'Photo', graphic: 'Graphic', classic: 'Classic' };
const STYLE_HINTS: Record<Style, string> = {
  photo: 'True tones, dithered for smooth shades.',
  graphic: 'True tones without dithering, for flat artwork.',
  classic: 'The levels of the display’s original converter.',
};
const EXACT_HINT = 'This file stays exact, whatever the style, until you move or recolour it.';
const USES = { image: 'Image', logo: 'Logo', clockFace: 'Clock face', file: 'File only' };

/**
 * Edits one picture, and fires `close` when the owner is done. Its `session` never changes. Its
 * children go below the buttons.
 */
@customElement('rd-picture-editor')
export class PictureEditor extends AppElement {
  static override styles = [baseStyles, fieldStyles, pictureEditorStyles];

  @property({ attribute: false }) session!: EditSession;
  @property({ attribute: false }) deliveries!: Deliveries;

  /** What sending selects the picture as. */
  @state() private use?: Selection = 'image';
  /** The name is saved as it is typed, but tidied in its field only afterwards. */
  @state() private naming = false;

  private readonly preview = new PreviewOptions(this);

  constructor() {
    super();
    watch(this, () => this.session.changes);
    watch(this, () => this.services.connections.state);
  }

  /** Typed text is ready to be typed over. */
  override focus(): void {
    const text = this.renderRoot.querySelector('textarea');
    text?.select();
    (text ?? this.renderRoot.querySelector('section'))?.focus({ preventScroll: true });
  }

  override render() {
    const { session, preview } = this;
    const display = displayFor(session.recipe.display.id);
    return html`<section class="beside-stage" aria-label="Editor" tabindex="-1">
      <div class="view stack">
        <rd-editor-stage
          .session=${session}
          .mode=${display.card && preview.mode(display.card).number}
          .brightness=${display.card ? preview.brightness : 100}
        ></rd-editor-stage>
        ${display.card ? preview.render(display.card) : nothing}
      </div>
      <div class="controls stack">
        <div class="panel stack">
          ${this.renderTitle()} ${this.renderText(display)} ${this.renderChoices(display)}
          ${this.renderOutcome(display)}
        </div>
        <div class="panel adjustments">${new Adjustments(session).render()}</div>
      </div>
    </section>`;
  }

  private renderTitle() {
    return html`<div class="title">
      <input
        aria-label="Name"
        title="Rename"
        dir="auto"
        maxlength=${MAX_NAME_LENGTH}
        .value=${this.naming ? noChange : live(this.session.picture.name)}
        @input=${(event: Event) => this.session.rename(valueOf(event))}
        @focus=${() => (this.naming = true)}
        @blur=${() => (this.naming = false)}
      />
      <button
        class="quiet icon-only"
        aria-label="Close editor"
        title="Close editor"
        @click=${() => this.dispatchEvent(new Event('close'))}
      >
        ${icon('close')}
      </button>
    </div>`;
  }

  private renderText(display: DisplayProfile) {
    const { source, display: choice } = this.session.recipe;
    if (source instanceof Blob) return nothing;
    const isRound = display.panel(choice.options).sweep.shape === 'disc';
    return textFields(source, isRound, (change) => this.session.retype(change));
  }

  private renderChoices({ card, formats }: DisplayProfile) {
    const { session } = this;
    const { style } = session.picture.settings;
    const format = session.live.state.value.info?.format.toLowerCase() ?? '';
    const isExact = formats.some(({ extension }) => extension === `.${format}`);
    const styleField = select({
      label: 'Style',
      value: style,
      choices: STYLES,
      change: (next) => session.adjust({ style: next }),
    });
    const useField = select({
      label: 'Send as',
      value: this.use ?? 'file',
      choices: USES,
      change: (use) => {
        this.use = use === 'file' ? undefined : use;
        this.preview.showAs(this.use ?? 'image');
      },
    });
    return html`<div class="fields choices ${card ? 'pairs' : 'single'}">
      ${styleField} ${card ? useField : nothing}
      <p class="hint wide">${isExact ? EXACT_HINT : STYLE_HINTS[style]}</p>
    </div>`;
  }

  private renderOutcome(display: DisplayProfile) {
    const { session, deliveries } = this;
    return html`<div class="stack tight outcome">
      ${conversionFacts(session)}
      ${deliveryButtons(display, this.services.connections.current, {
        send: () => deliveries.send(session, this.use),
        download: (exportIndex) => deliveries.download(session, exportIndex),
      })}
      <slot></slot>
      ${conversionNotices(session)}
    </div>`;
  }
}
