import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { SourceInfo } from '../../../convert/source.ts';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { isSlideshow } from '../../../library/library-picture.ts';
import type { Formats } from '../../../player/programme.ts';
import '../../preview/preview.ts';
import { stageButtonStyles } from '../../preview/preview.styles.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';
import { watch } from '../../shared/watch.ts';
import { editorStageStyles } from './editor-stage.styles.ts';
import { FramingGestures } from './framing-gestures.ts';

/** The source in its mask, where it can be moved, and beside it what the LEDs will show. */
@customElement('rd-editor-stage')
export class EditorStage extends LocalizedElement {
  static override styles = [baseStyles, stageButtonStyles, editorStageStyles];

  @property({ attribute: false }) edit!: PictureEdit;
  @property({ type: Number }) mode?: number;
  @property({ type: Number }) brightness = 100;
  @property({ attribute: false }) player?: Formats;

  @query('canvas') private readonly canvas!: HTMLCanvasElement | null;

  private readonly gestures = new FramingGestures(() => this.edit);
  private frameIndex = 0;
  private drawn?: ImageData;

  constructor() {
    super();
    watch(this, () => this.edit.changes);
  }

  override render() {
    const { shown } = this.edit.live.state.value;
    // A picture suits only the display that it was made for, which may lag behind the choice.
    const { display: choice, settings, source } = shown?.recipe ?? this.edit.recipe;
    const display = displayFor(choice.id);
    const { shape } = display.panel(choice.options).sweep;
    const canMove = !isSlideshow(source);
    return html`${canMove ? this.renderSource(shape, settings.scaling) : nothing}
      <rd-preview
        .display=${display}
        .options=${choice.options}
        .picture=${shown?.conversion.picture}
        .mode=${this.mode}
        .brightness=${this.brightness}
        .player=${this.player}
        @frame=${this.followFrame}
      >
        ${canMove && shape === 'disc' ? this.renderDiscHandle() : nothing}
      </rd-preview>
      ${this.renderUndoButtons()}`;
  }

  /** They are on the stage because that stays in view while the controls scroll. */
  private renderUndoButtons() {
    const { history } = this.edit;
    const button = (command: 'undo' | 'redo', name: string, isPossible: boolean) =>
      html`<button
        class="icon-only"
        aria-label=${name}
        title=${name}
        aria-disabled=${!isPossible}
        @click=${() => history[command]()}
      >
        ${icon(command)}
      </button>`;
    return html`<div class="row history">
      ${button('undo', msg('Undo edit'), history.canUndo)}
      ${button('redo', msg('Redo edit'), history.canRedo)}
    </div>`;
  }

  private renderSource(shape: string, scaling: string) {
    const { info } = this.edit.live.state.value;
    const { press, move, release, wheel, key } = this.gestures;
    return html`<div class="source">
      <p>
        <strong>${msg('Source')}</strong><span class="about">${info && describe(info)}&nbsp;</span>
      </p>
      <div
        class="handle ${shape}"
        role="application"
        tabindex="0"
        aria-label=${msg('Picture position')}
        aria-describedby="keys"
        @pointerdown=${press}
        @pointermove=${move}
        @lostpointercapture=${release}
        @wheel=${wheel}
        @keydown=${key}
      >
        <canvas class=${scaling} width="1" height="1"></canvas>
      </div>
      <p class="how">
        <span class="mouse">${msg('Drag to move, Ctrl-scroll to zoom, Shift-drag to turn.')}</span>
        <span class="touch">${msg('Drag, pinch and twist.')}</span>
        <span class="keys" id="keys"
          >${msg('Arrows move, + and − zoom, L and R turn, 0 resets.')}</span
        >
      </p>
    </div>`;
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
    const frames = this.edit.live.state.value.shown?.conversion.sourceFrames ?? [];
    const frame = frames[this.frameIndex % frames.length];
    if (!this.canvas || !frame || frame === this.drawn) return;
    this.drawn = frame;
    this.canvas.width = frame.width;
    this.canvas.height = frame.height;
    this.canvas.getContext('2d')?.putImageData(frame, 0, 0);
  }
}

function describe({ format, width, height }: SourceInfo): string {
  if (format === 'text') return msg('Typed text');
  if (format === 'video') return msg(str`Video, ${width} × ${height}`);
  if (format === 'frames') return msg(str`Numbered frames, ${width} × ${height}`);
  return msg(str`${format}, ${width} × ${height}`, { desc: 'A file format and a size in pixels' });
}
