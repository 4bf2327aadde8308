import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { OptionValues } from '../../displays/options.ts';
import type { Picture } from '../../displays/picture.ts';
import type { DisplayProfile } from '../../displays/profile.ts';
import { rd56c } from '../../displays/profiles/rd56c.ts';
import type { Formats } from '../../player/programme.ts';
import type { OverlayData } from '../../preview/labels.ts';
import { changesPerSecond, frameAt, Stage, type Show } from '../../preview/stage.ts';
import { nextTask } from '../../support/time.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { Playback } from './playback.ts';
import { previewStyles, stageButtonStyles } from './preview.styles.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** More pixels than this cost time and show nothing new. */
const LARGEST_CANVAS = 840;

/**
 * A display as its LEDs will draw it, on its own dark stage. It is square unless given a height.
 * Its children are laid over the stage.
 *
 * @fires frame - After each drawing. Its `detail` is the index of the picture's frame.
 */
@customElement('rd-preview')
export class Preview extends LocalizedElement {
  static override styles = [baseStyles, stageButtonStyles, previewStyles];

  @property({ attribute: false }) display: DisplayProfile = rd56c;
  @property({ attribute: false }) options?: OptionValues;
  /** What is shown, or the mode's background. Without one the LEDs are dark. */
  @property({ attribute: false }) picture?: Picture;
  /** 0 to 100. */
  @property({ type: Number }) brightness = 100;
  /** The number of a mode whose clock or address is drawn over the picture. */
  @property({ type: Number }) mode?: number;
  @property({ attribute: false }) overlay?: OverlayData;
  /** Give it where RdLink's player draws. Without it, the stock firmware's faults show. */
  @property({ attribute: false }) player?: Formats;
  /** Nothing is lit, even on a display that cannot dim. */
  @property({ type: Boolean }) dark = false;
  /** A time of day for the clocks, in minutes after midnight. By default they show the present. */
  @property({ type: Number }) minute?: number;
  /** The display has no picture for its mode, rather than one that is not known here. */
  @property({ type: Boolean }) lacksPicture = false;
  /** Keeps time even for a still, so that a playlist can follow `seconds`. */
  @property({ type: Boolean }) ticking = false;
  /** The value of `seconds` at which the picture shows its first frame. */
  @property({ type: Number }) start = 0;
  /** For those who cannot see it. By default it names the display and the mode. */
  @property() label?: string;

  @query('.display') private readonly canvas!: HTMLCanvasElement;
  @query('.halo') private readonly halo!: HTMLCanvasElement;

  private stage?: Stage;
  private size = 0;
  private preparing = false;
  private readonly playback = new Playback(this, () => void this.draw());
  private readonly resizes = new ResizeObserver(() => this.measure());

  /** How long it has played, without the pauses. */
  get seconds(): number {
    return this.playback.seconds;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  override render() {
    const { show } = this;
    const { name } = this.display;
    const label = show.mode
      ? msg(str`Preview of the ${name}: ${show.mode.name}`)
      : msg(str`Preview of the ${name}`);
    return html`
      <div class="scene ${show.panel.sweep.shape}" role="img" aria-label=${this.label ?? label}>
        <canvas class="halo"></canvas>
        <canvas class="display"></canvas>
      </div>
      <slot></slot>
      ${this.ticksPerSecond > 0 ? this.renderPlayButton() : nothing}
    `;
  }

  private renderPlayButton() {
    const { playback } = this;
    const name = playback.playing ? msg('Pause preview') : msg('Play preview');
    return html`<button
      class="icon-only"
      aria-label=${name}
      title=${name}
      @click=${() => playback.toggle()}
    >
      ${icon(playback.playing ? 'pause' : 'play')}
    </button>`;
  }

  protected override updated(): void {
    this.playback.run(this.ticksPerSecond);
    void this.draw();
  }

  private get ticksPerSecond(): number {
    return Math.max(changesPerSecond(this.show), this.ticking ? 1 : 0);
  }

  private get show(): Show {
    const { display, picture, lacksPicture, overlay, player, minute, start } = this;
    const panel = display.panel(this.options);
    if (this.dark) return { panel, brightness: 0 };
    return {
      panel,
      framesPerSecond: display.framesPerSecond,
      picture,
      lacksPicture,
      start,
      mode: this.mode === undefined ? undefined : display.card?.modes[this.mode],
      overlay,
      stock: display.card !== undefined && !player,
      formats: player,
      minute,
      brightness: display.card?.ignores.brightness ? 100 : this.brightness,
    };
  }

  private measure(): void {
    if (!this.hasUpdated) return;
    const size = Math.min(LARGEST_CANVAS, Math.round(this.canvas.clientWidth * devicePixelRatio));
    if (size === this.size) return;
    this.size = size;
    void this.draw();
  }

  private async draw(): Promise<void> {
    if (this.preparing || this.size === 0 || !this.playback.visible) return;
    this.stage ??= new Stage(this.canvas, this.halo);
    if (!this.stage.prepare(this.show, this.size)) {
      this.preparing = true;
      await nextTask();
      this.preparing = false;
      return this.draw();
    }
    const { show } = this;
    const { seconds } = this.playback;
    this.stage.draw(show, this.size, seconds, new Date());
    this.dispatchEvent(new CustomEvent('frame', { detail: frameAt(show, seconds) }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'rd-preview': Preview;
  }
}
