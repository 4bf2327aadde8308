import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Mode } from '../../displays/modes.ts';
import type { DisplayProfile } from '../../displays/profile.ts';
import type { OverlayData } from '../../preview/labels.ts';
import '../preview/card-thumbnail.ts';
import type { FirstFrames } from '../preview/card-thumbnail.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { valueOf } from '../shared/input-events.ts';
import { thumbnailSelectStyles } from './thumbnail-select.styles.ts';

const CAN_STYLE_LIST = CSS.supports('appearance', 'base-select');

export interface ThumbnailOption {
  value: string;
  label: string;
  /** Whether the label is a file's name, and no text of ours. */
  isName?: boolean;
  disabled?: boolean;
  /** Its thumbnail shows this picture, under this mode's clock or address. */
  path?: string;
  mode?: Mode;
  overlay?: OverlayData;
}

export interface OptionGroup {
  label?: string;
  options: readonly ThumbnailOption[];
}

/**
 * A select whose options are thumbnails. Where a browser cannot style its list, that list has the
 * names alone. Children are shown below it, as its description.
 *
 * @fires choose - Its `detail` is the chosen option's value.
 */
@customElement('rd-thumbnail-select')
export class ThumbnailSelect extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [baseStyles, thumbnailSelectStyles];

  @property() label = '';
  /** For a row of a list: the label is only spoken. */
  @property({ type: Boolean }) unlabelled = false;
  @property() value = '';
  @property({ attribute: false }) groups: readonly OptionGroup[] = [];
  @property({ attribute: false }) display!: DisplayProfile;
  @property({ attribute: false }) thumbnails!: FirstFrames;
  /** A playlist has 50 selects of every picture, so their lists get thumbnails only once in use. */
  @state() private isIllustrated = false;

  override render() {
    const { label, unlabelled, groups } = this;
    const chosen = groups
      .flatMap(({ options }) => options)
      .find(({ value }) => value === this.value);
    return html`<div class="field">
      ${unlabelled ? nothing : html`<label for="select">${label}</label>`}
      <div class="closed">
        <select
          id="select"
          aria-label=${unlabelled ? label : nothing}
          aria-describedby="hint"
          @pointerdown=${this.illustrate}
          @focus=${this.illustrate}
          @keydown=${stepSideways}
          @change=${this.choose}
        >
          ${CAN_STYLE_LIST ? renderClosedLabel(chosen) : nothing}
          ${groups.map((group) => this.renderGroup(group))}
        </select>
        ${this.renderThumbnail(chosen)}
      </div>
      <slot id="hint"></slot>
    </div>`;
  }

  private renderGroup({ label, options }: OptionGroup) {
    const rendered = options.map((option) => this.renderOption(option));
    if (!label || options.length === 0) return rendered;
    return html`<optgroup label=${label}>
      ${this.isIllustrated ? html`<legend>${label}</legend>` : nothing}${rendered}
    </optgroup>`;
  }

  /** Older parsers drop a tag that is written within an option, so each is a template of its own. */
  private renderOption(option: ThumbnailOption) {
    const { value, label, isName, disabled } = option;
    const content = this.isIllustrated
      ? html`${this.renderThumbnail(option)}<span>${label}</span>`
      : label;
    return html`<option
      value=${value}
      translate=${isName ? 'no' : nothing}
      ?disabled=${disabled}
      .selected=${live(value === this.value)}
    >
      ${content}
    </option>`;
  }

  private renderThumbnail({ path, mode, overlay }: Partial<ThumbnailOption> = {}) {
    if (!path && !mode) return html`<i class="thumbnail blank"></i>`;
    return html`<rd-card-thumbnail
      class="thumbnail"
      aria-hidden="true"
      .path=${path}
      .mode=${mode}
      .overlay=${overlay}
      .display=${this.display}
      .thumbnails=${this.thumbnails}
    ></rd-card-thumbnail>`;
  }

  private illustrate() {
    this.isIllustrated = CAN_STYLE_LIST;
  }

  private choose(event: Event) {
    this.dispatchEvent(new CustomEvent('choose', { detail: valueOf(event) }));
  }
}

/** The browser's own cannot be cut off with an ellipsis. */
function renderClosedLabel(option: ThumbnailOption | undefined) {
  return html`<button translate=${option?.isName ? 'no' : nothing}>
    <span>${option?.label}</span>
  </button>`;
}

/** The open list is a grid, but the browser moves through it only by the up and down keys. */
function stepSideways({ key, target, currentTarget }: KeyboardEvent) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!step || !(target instanceof HTMLOptionElement)) return;
  (currentTarget as HTMLSelectElement).options[target.index + step]?.focus();
}
