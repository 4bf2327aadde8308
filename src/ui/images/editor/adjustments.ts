import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Range } from '../../../convert/controls.ts';
import {
  COLOUR,
  CONTROLS,
  DEFAULT_SETTINGS,
  keysOf,
  POSITION,
  SHEET,
  TIMING,
  type EditSettings,
} from '../../../convert/settings.ts';
import { playedInfo } from '../../../convert/source.ts';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { formatDuration, formatNumber } from '../../messages/format.ts';
import { icon } from '../../shared/icon.ts';
import { checkbox, colourField, percent, select, slider } from './fields.ts';

type Key = keyof EditSettings;
type NumberKey = { [Each in Key]: (typeof CONTROLS)[Each] extends Range ? Each : never }[Key];

/** The settings that most pictures never need, folded away in groups. */
export function adjustments(edit: PictureEdit): unknown[] {
  const { source, settings, suggestion } = edit.picture;
  const { info } = edit.live.state.value;
  const played = info && playedInfo(info, settings);
  // A file's plain settings differ from the defaults where it is stored on its side.
  const plain = suggestion?.plain ?? DEFAULT_SETTINGS;

  const group = (keys: Key[], name: string, resetLabel: string, fields: unknown[]) => {
    const changed = keys.some((key) => settings[key] !== plain[key]);
    const reset = () => edit.adjust(Object.fromEntries(keys.map((key) => [key, plain[key]])));
    return html`<details>
      <summary>
        ${name} ${changed ? html`<span class="badge">${msg('Changed')}</span>` : nothing}
      </summary>
      <div class="fields pairs">
        ${fields}
        <div class="wide">
          <button class="small" aria-disabled=${!changed} @click=${reset}>
            ${icon('undo')}${resetLabel}
          </button>
        </div>
      </div>
    </details>`;
  };

  return [
    group(keysOf(POSITION), msg('Position'), msg('Reset position'), positionFields(edit)),
    group(keysOf(COLOUR), msg('Colour'), msg('Reset colour'), colourFields(edit)),
    info?.frameCount === 1 && source instanceof Blob
      ? group(keysOf(SHEET), msg('Sprite sheet'), msg('Reset sprite sheet'), sheetFields(edit))
      : nothing,
    played && played.frameCount > 1
      ? group(keysOf(TIMING), msg('Timing'), msg('Reset timing'), timingFields(edit, played))
      : nothing,
  ];
}

/** Ties a field to one setting of the picture in the editor. */
export function bindSetting<Each extends Key>(edit: PictureEdit, key: Each, label: string) {
  const change = (value: EditSettings[Each]) => edit.adjust({ [key]: value });
  return { label, value: edit.picture.settings[key], change };
}

/** `describe` gives a value in the owner's units. */
function settingSlider(
  edit: PictureEdit,
  key: NumberKey,
  label: string,
  describe: (value: number) => string,
): TemplateResult {
  const field = bindSetting(edit, key, label);
  return slider({ ...field, range: CONTROLS[key], text: describe(field.value) });
}

function positionFields(edit: PictureEdit): unknown[] {
  const framings = {
    fill: msg('Fill', { desc: 'Framing: the picture covers the display' }),
    fit: msg('Fit', { desc: 'Framing: the whole picture is shown' }),
    content: msg('Content', { id: 'framing-content' }),
    stretch: msg('Stretch'),
  };
  const scalings = { smooth: msg('Smooth'), 'pixel-art': msg('Pixel art') };
  const { zoom } = edit.picture.settings;
  return [
    select({ ...bindSetting(edit, 'fit', msg('Framing')), choices: framings }),
    select({ ...bindSetting(edit, 'scaling', msg('Scaling')), choices: scalings }),
    // In doublings, so that the small zooms that people use most get their share of the track.
    slider({
      label: msg('Zoom'),
      value: Math.log2(zoom),
      change: (doublings) => edit.adjust({ zoom: 2 ** doublings }),
      range: { min: Math.log2(CONTROLS.zoom.min), max: Math.log2(CONTROLS.zoom.max), step: 0.02 },
      text: percent(zoom),
    }),
    settingSlider(edit, 'rotation', msg('Rotation'), inDegrees),
    settingSlider(edit, 'panX', msg('Across', { id: 'pan-across' }), signedPercent),
    settingSlider(edit, 'panY', msg('Down', { id: 'pan-down' }), signedPercent),
    checkbox(bindSetting(edit, 'mirror', msg('Mirror'))),
  ];
}

function colourFields(edit: PictureEdit): unknown[] {
  const { settings, display } = edit.recipe;
  const forColourLeds = [
    settingSlider(edit, 'saturation', msg('Saturation'), signedPercent),
    settingSlider(edit, 'redGain', msg('Red'), percent),
    settingSlider(edit, 'greenGain', msg('Green'), percent),
    settingSlider(edit, 'blueGain', msg('Blue'), percent),
  ];
  const blackParts = { keep: msg('Unlit'), light: msg('Lit'), outline: msg('Outlined') };
  const backdrop = msg('Replace the picture’s own plain backdrop too');
  const keepHues = checkbox(bindSetting(edit, 'keepHues', msg('Keep hues, by dithering')));
  const enclosed = checkbox(bindSetting(edit, 'replaceEnclosed', msg('Enclosed parts too')));
  return [
    settingSlider(edit, 'exposure', msg('Exposure'), inStops),
    settingSlider(edit, 'brightness', msg('Brightness'), signedPercent),
    settingSlider(edit, 'contrast', msg('Contrast'), signedPercent),
    settingSlider(edit, 'sharpening', msg('Sharpening'), percent),
    displayFor(display.id).panel(display.options).mono ? nothing : forColourLeds,
    colourField(bindSetting(edit, 'background', msg('Background'))),
    select({ ...bindSetting(edit, 'blackParts', msg('Black parts')), choices: blackParts }),
    html`<div class="wide">
      ${settings.style === 'flat' ? keepHues : nothing}
      ${checkbox(bindSetting(edit, 'invert', msg('Invert')))}
      ${checkbox(bindSetting(edit, 'replaceBackdrop', backdrop))}
      ${settings.replaceBackdrop ? html`<div class="indented">${enclosed}</div>` : nothing}
    </div>`,
  ];
}

function sheetFields(edit: PictureEdit): unknown[] {
  return [
    settingSlider(edit, 'sheetColumns', msg('Frames in a row'), formatNumber),
    settingSlider(edit, 'sheetRows', msg('Rows of frames'), formatNumber),
  ];
}

function timingFields(edit: PictureEdit, { duration }: { duration: number }): unknown[] {
  const moment = (share: number) => formatDuration(share * duration);
  const { framesPerSecond, stockFramesPerSecond } = displayFor(edit.recipe.display.id);
  if (!framesPerSecond) return [settingSlider(edit, 'trimStart', msg('Moment shown'), moment)];

  const { timing, trimStart, trimEnd } = edit.picture.settings;
  const playback = select({
    ...bindSetting(edit, 'timing', msg('Playback')),
    choices: { source: msg('As long as the source'), 'every-frame': msg('Every frame') },
    hint: stockFramesPerSecond
      ? msg(
          str`With RdLink’s player, the display shows ${framesPerSecond} frames a second. Its own firmware manages only ${stockFramesPerSecond[0]} to ${stockFramesPerSecond[1]}, so animations run slower there.`,
        )
      : msg(str`The display shows up to ${framesPerSecond} frames a second.`),
  });
  const kept = (step: number) => (step === 1 ? msg('All') : msg(str`1 in ${step}`));
  const times = (speed: number) => `${formatNumber(speed)}×`;
  return [
    html`<div class="wide">${playback}</div>`,
    settingSlider(edit, 'trimStart', msg('Start', { id: 'trim-start' }), moment),
    slider({
      label: msg('End', { id: 'trim-end' }),
      value: trimEnd,
      change: (end) => edit.adjust({ trimEnd: end, trimStart: Math.min(trimStart, end) }),
      range: CONTROLS.trimEnd,
      text: moment(trimEnd),
    }),
    settingSlider(edit, 'frameStep', msg('Keep frames'), kept),
    timing === 'source' ? settingSlider(edit, 'speed', msg('Speed'), times) : nothing,
    html`<div class="wide fields pairs">
      ${checkbox(bindSetting(edit, 'reverse', msg('Reverse')))}
      ${checkbox(bindSetting(edit, 'bounce', msg('Bounce', { desc: 'Plays forwards, then back' })))}
    </div>`,
  ];
}

function signedPercent(share: number): string {
  return formatNumber(share, { style: 'percent', signDisplay: 'exceptZero' }).replace('-', '−');
}

function inDegrees(degrees: number): string {
  return `${formatNumber(degrees, { maximumFractionDigits: 0, signDisplay: 'negative' })}°`;
}

function inStops(stops: number): string {
  return formatNumber(stops, { maximumFractionDigits: 1, signDisplay: 'exceptZero' });
}
