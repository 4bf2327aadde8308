import { html, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { SourceInfo } from '../../convert/source.ts';
import { displayFor } from '../../displays/registry.ts';
import type { EditSession } from '../../library/edit-session.ts';
import '../preview/preview.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { watch } from '../shared/watch.ts';
import { editorStageStyles } from './editor-stage.styles.ts';
import { FramingGestures } from './framing-gestures.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** The source in its mask, where it can be moved, and beside it what the LEDs will show. */
@customElement('rd-editor-stage')
export class EditorStage extends LocalizedElement {
  static override styles = [baseStyles, editorStageStyles];

  @property({ attribute: false }) session!: EditSession;
  @property({ type: Number }) mode?: number;
  @property({ type: Number }) brightness = 100;

  @query('canvas') private readonly canvas!: HTMLCanvasElement;

  private readonly gestures = new FramingGestures(() => this.session);
  private frameIndex = 0;
  private drawn?: ImageData;

  constructor() {
    super();
    watch(this, () => this.session.live.state);
  }

  override render() {
    const { shown, info } = this.session.live.state.value;
    // A picture suits only the display that it was made for, which may lag behind the choice.
    const { display: choice, settings } = shown?.recipe ?? this.session.recipe;
    const display = displayFor(choice.id);
    const { shape } = display.panel(choice.options).sweep;
    const { press, move, release, wheel, key } = this.gestures;
    return html`<div class="source">
        <p><strong>Source</strong><span class="about">${info && describe(info)}&nbsp;</span></p>
        <div
          class="handle ${shape}"
          role="application"
          tabindex="0"
          aria-label="Picture position"
          aria-describedby="keys"
          @pointerdown=${press}
          @pointermove=${move}
          @lostpointercapture=${release}
          @wheel=${wheel}
          @keydown=${key}
        >
          <canvas class=${settings.scaling} width="1" height="1"></canvas>
        </div>
        <p class="how">
          <span class="mouse">Drag to move, scroll to zoom, Shift-drag to turn.</span>
          <span class="touch">Drag, pinch and twist.</span>
          <span class="keys" id="keys">Arrows move, + and − zoom, L and R turn, 0 resets.</span>
        </p>
      </div>
      <rd-preview
        .display=${display}
        .options=${choice.options}
        .picture=${shown?.conversion.picture}
        .mode=${this.mode}
        .brightness=${this.brightness}
        @frame=${this.followFrame}
      >
        ${shape === 'disc' ? this.renderDiscHandle() : nothing}
      </rd-preview>`;
  }

  /** The large disc can be dragged too, but leaves the wheel and fingers to scroll the page. */
  private renderDiscHandle() {
    const { press, move, release } = this.gestures;
    return html`<div
      class="handle disc"
      @pointerdown=${(event: PointerEvent) => event.pointerType === 'mouse' && press(event)}
      @pointermove=${move}
      @lostpointercapture=${release}
    ></div>`;
  }

  protected override updated(): void {
    this.drawSource();
  }

  private followFrame({ detail }: CustomEvent<number>): void {
    this.frameIndex = detail;
    this.drawSource();
  }

  private drawSource(): void {
    const frames = this.session.live.state.value.shown?.conversion.sourceFrames ?? [];
    const frame = frames[this.frameIndex % frames.length];
    if (!frame || frame === this.drawn) return;
    this.drawn = frame;
    this.canvas.width = frame.width;
    this.canvas.height = frame.height;
    this.canvas.getContext('2d')?.putImageData(frame, 0, 0);
  }
}

function describe({ format, width, height }: SourceInfo): string {
  if (format === 'text') return 'Typed text';
  return `${format === 'video' ? 'Video' : format}, ${width} × ${height}`;
}
