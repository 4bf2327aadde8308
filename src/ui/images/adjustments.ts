import { html, nothing, type TemplateResult } from 'lit';
import { DEFAULT_SETTINGS, RANGES, type EditSettings } from '../../convert/settings.ts';
import { displayFor } from '../../displays/registry.ts';
import type { EditSession } from '../../library/edit-session.ts';
import { formatDuration } from '../../support/format.ts';
import { icon } from '../shared/icon.ts';
import { checkbox, colourField, percent, select, slider } from './fields.ts';

type Key = keyof EditSettings;

const POSITION: Key[] = ['fit', 'scaling', 'zoom', 'rotation', 'panX', 'panY'];
const COLOUR: Key[] = [
  'brightness',
  'contrast',
  'saturation',
  'sharpening',
  'redGain',
  'greenGain',
  'blueGain',
  'background',
  'replaceBackdrop',
];
const TIMING: Key[] = ['timing', 'trimStart', 'trimEnd', 'speed', 'frameStep'];

const signed = (share: number) => (share > 0 ? '+' : '') + percent(share).replace('-', '−');

/** The settings that most pictures never need, folded away in groups. */
export class Adjustments {
  constructor(private readonly session: EditSession) {}

  private get settings(): EditSettings {
    return this.session.picture.settings;
  }

  render(): TemplateResult {
    const { info } = this.session.live.state.value;
    const moves = info !== undefined && info.frameCount > 1;
    return html`${this.group('Position', POSITION, this.position())}
    ${this.group('Colour', COLOUR, this.colour())}
    ${moves ? this.group('Timing', TIMING, this.timing(info.duration)) : nothing}`;
  }

  private group(name: string, keys: Key[], fields: unknown[]): TemplateResult {
    const defaults = Object.fromEntries(keys.map((key) => [key, DEFAULT_SETTINGS[key]]));
    const changed = keys.some((key) => this.settings[key] !== defaults[key]);
    return html`<details>
      <summary>${name} ${changed ? html`<span class="badge">Changed</span>` : nothing}</summary>
      <div class="fields pairs">
        ${fields}
        <div class="wide">
          <button
            class="small"
            aria-disabled=${!changed}
            @click=${() => this.session.adjust(defaults)}
          >
            ${icon('undo')}Reset ${name.toLowerCase()}
          </button>
        </div>
      </div>
    </details>`;
  }

  private position(): unknown[] {
    return [
      select({
        ...this.bind('fit', 'Framing'),
        choices: { fill: 'Fill', fit: 'Fit', stretch: 'Stretch', content: 'Whole content' },
      }),
      select({
        ...this.bind('scaling', 'Scaling'),
        choices: { smooth: 'Smooth', 'pixel-art': 'Pixel art' },
      }),
      this.zoomSlider(),
      this.slider('rotation', 'Rotation', (degrees) => `${Math.round(degrees)}°`),
      this.slider('panX', 'Across', signed),
      this.slider('panY', 'Down', signed),
    ];
  }

  private colour(): unknown[] {
    const { id, options } = this.session.recipe.display;
    const forColourLeds = [
      this.slider('saturation', 'Saturation', signed),
      this.slider('redGain', 'Red', percent),
      this.slider('greenGain', 'Green', percent),
      this.slider('blueGain', 'Blue', percent),
    ];
    return [
      this.slider('brightness', 'Brightness', signed),
      this.slider('contrast', 'Contrast', signed),
      this.slider('sharpening', 'Sharpening', percent),
      displayFor(id).panel(options).mono ? nothing : forColourLeds,
      colourField(this.bind('background', 'Background')),
      html`<div class="wide">
        ${checkbox(this.bind('replaceBackdrop', 'Replace the picture’s own plain backdrop too'))}
      </div>`,
    ];
  }

  private timing(duration: number): unknown[] {
    const moment = (share: number) => formatDuration(share * duration);
    const { framesPerSecond } = displayFor(this.session.recipe.display.id);
    if (!framesPerSecond) return [this.slider('trimStart', 'Moment shown', moment)];
    const { timing, trimStart } = this.settings;
    const playback = select({
      ...this.bind('timing', 'Playback'),
      choices: { source: 'As long as the source', 'every-frame': 'Every frame' },
      hint: `The display always shows ${framesPerSecond} frames a second.`,
    });
    return [
      html`<div class="wide">${playback}</div>`,
      this.slider('trimStart', 'Start', moment),
      this.slider('trimEnd', 'End', moment, (trimEnd) => ({
        trimEnd,
        trimStart: Math.min(trimStart, trimEnd),
      })),
      this.slider('frameStep', 'Keep frames', (step) => (step === 1 ? 'All' : `1 in ${step}`)),
      timing === 'source' ? this.slider('speed', 'Speed', (speed) => `${speed}×`) : nothing,
    ];
  }

  /** In doublings, so that the small zooms that people use most get their share of the track. */
  private zoomSlider(): TemplateResult {
    const { zoom } = this.settings;
    const range = { min: Math.log2(RANGES.zoom.min), max: Math.log2(RANGES.zoom.max), step: 0.02 };
    const change = (doublings: number) => this.session.adjust({ zoom: 2 ** doublings });
    return slider({ label: 'Zoom', value: Math.log2(zoom), change, range, text: percent(zoom) });
  }

  private slider(
    key: keyof typeof RANGES,
    label: string,
    describe: (value: number) => string,
    changeFor = (value: number): Partial<EditSettings> => ({ [key]: value }),
  ): TemplateResult {
    const value = this.settings[key];
    const change = (next: number) => this.session.adjust(changeFor(next));
    return slider({ label, value, change, range: RANGES[key], text: describe(value) });
  }

  private bind<K extends Key>(key: K, label: string) {
    const change = (value: EditSettings[K]) => this.session.adjust({ [key]: value });
    return { label, value: this.settings[key], change };
  }
}
