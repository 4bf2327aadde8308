import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Slide, Slideshow } from '../../../library/library-picture.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import {
  completeSeconds,
  DEFAULT_SECONDS,
  MAX_SLIDES,
  SECONDS_RANGE,
  withoutSlide,
  withSlideAt,
  withSlideChanged,
} from '../../../library/slideshow/slideshow.ts';
import { formatNumber } from '../../messages/format.ts';
import { shownName } from '../../messages/picture-name.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';
import { watch } from '../../shared/watch.ts';
import { offer, offerStyles } from '../notices.ts';
import { RowDrag } from './row-drag.ts';
import { slideListStyles } from './slide-list.styles.ts';
import { thumbnail, thumbnailStyles } from '../thumbnail.ts';

/** The slides of the slideshow in the editor. It fires `edit-slide` with one of them. */
@customElement('rd-slide-list')
export class SlideList extends LocalizedElement {
  static override styles = [baseStyles, thumbnailStyles, offerStyles, slideListStyles];

  @property({ attribute: false }) edit!: PictureEdit;

  /** The latest last. A slide may be the only copy that is left of its picture. */
  @state() private removed: readonly { slide: Slide; index: number }[] = [];
  @state() private moved?: { name: string; index: number };

  private readonly drag = new RowDrag((from, to) => void this.move(from, to));

  constructor() {
    super();
    watch(this, () => this.edit.changes);
  }

  private get slides(): Slideshow['slides'] {
    return (this.edit.picture.source as Slideshow).slides;
  }

  override render() {
    const { press, follow, release } = this.drag;
    return html`<div class="row spread">
        <h2 id="heading" tabindex="-1">${msg('Slides')}</h2>
        <p class="hint">${msg('Drag to reorder, or open one to edit it.')}</p>
      </div>
      <ol
        aria-labelledby="heading"
        @pointerdown=${press}
        @pointermove=${follow}
        @pointerup=${release}
        @pointercancel=${release}
      >
        ${repeat(
          this.slides,
          ({ id }) => id,
          (slide, index) => this.renderSlide(slide, index),
        )}
      </ol>
      <p role="status" class="visually-hidden">${this.describeMove()}</p>
      <div role="status" class="live">${this.renderRemoval()}</div>`;
  }

  private renderSlide(slide: Slide, index: number) {
    const name = shownName(slide.name);
    const last = this.slides.length - 1;
    const moveButton = (direction: string, label: string, to: number) =>
      html`<button
        class="quiet ${direction}"
        aria-label=${label}
        title=${label}
        aria-disabled=${to < 0 || to > last}
        @click=${() => this.move(index, to)}
      >
        ${icon('chevron')}
      </button>`;
    return html`<li @keydown=${(event: KeyboardEvent) => this.moveByKey(event, index)}>
      <span class="grip"></span>
      <button
        class="quiet slide"
        aria-label=${msg(str`Open slide ${name}`)}
        @click=${() => this.dispatchEvent(new CustomEvent('edit-slide', { detail: slide, bubbles: true, composed: true }))}
      >
        ${thumbnail(slide)}<span dir="auto" translate="no">${name}</span>
      </button>
      ${this.renderTime(slide, name)}
      <span class="moves">
        ${moveButton('up', msg(str`Move ${name} up`), index - 1)}
        ${moveButton('down', msg(str`Move ${name} down`), index + 1)}
      </span>
      <button
        class="quiet small icon-only"
        aria-label=${msg(str`Remove ${name}`)}
        title=${msg(str`Remove ${name}`)}
        ?disabled=${last === 0}
        @click=${() => this.removeSlide(slide, index)}
      >
        ${icon('close')}
      </button>
    </li>`;
  }

  /** An emptied field goes back to the default, which for an animation shows once it is converted. */
  private renderTime({ id, seconds, animated }: Slide, name: string) {
    const converted = this.edit.live.state.value.shown?.conversion.slides?.get(id);
    const shown = String(seconds ?? (animated ? (converted?.seconds ?? '') : DEFAULT_SECONDS));
    const change = (event: Event) => {
      const field = event.target as HTMLInputElement;
      const seconds = completeSeconds(field.valueAsNumber);
      if (event.type === 'change') field.value = seconds === undefined ? shown : String(seconds);
      else if (seconds !== field.valueAsNumber) return;
      this.edit.changeSlideshow((before) => withSlideChanged(before, id, { seconds }));
    };
    return html`<label class="time">
      <input
        type="number"
        aria-label=${msg(str`Seconds for ${name}`)}
        min=${SECONDS_RANGE.min}
        max=${SECONDS_RANGE.max}
        step=${SECONDS_RANGE.step}
        .value=${shown}
        @input=${change}
        @change=${change}
      />
      <span aria-hidden="true">${msg('s', { id: 'seconds-unit' })}</span>
    </label>`;
  }

  private renderRemoval() {
    // Undo brings a slide back too.
    const last = this.removed.findLast(({ slide }) =>
      this.slides.every(({ id }) => id !== slide.id),
    );
    if (!last || this.slides.length >= MAX_SLIDES) return nothing;
    return offer(msg(str`Removed “${shownName(last.slide.name)}”.`), msg('Put back'), () => {
      this.edit.changeSlideshow((before) => withSlideAt(before, last.slide, last.index));
    });
  }

  private describeMove() {
    if (!this.moved) return nothing;
    const [place, count] = [formatNumber(this.moved.index + 1), formatNumber(this.slides.length)];
    return msg(str`“${shownName(this.moved.name)}” is slide ${place} of ${count}.`);
  }

  /** In the time's field, the arrows change the time. */
  private moveByKey(event: KeyboardEvent, index: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    void this.move(index, index + step);
  }

  private async move(from: number, to: number): Promise<void> {
    const slide = this.slides[from];
    if (!slide || !this.slides[to]) return;
    const focused = this.shadowRoot?.activeElement as HTMLElement | null;
    this.edit.changeSlideshow((before) => withSlideAt(before, slide, to));
    this.moved = { name: slide.name, index: to };
    await this.updateComplete;
    // An element loses the focus when it is moved in the page.
    focused?.focus();
  }

  private removeSlide(slide: Slide, index: number): void {
    this.removed = [...this.removed, { slide, index }];
    this.edit.changeSlideshow((before) => withoutSlide(before, slide.id));
    this.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
  }
}
