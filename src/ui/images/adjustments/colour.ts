import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { formatNumber } from '../../messages/format.ts';
import { checkbox, colourField, percent, select } from '../editor/fields.ts';
import { bindSetting, settingSlider, signedPercent, type SettingGroup } from './setting-fields.ts';

export function colourGroup(edit: PictureEdit): SettingGroup {
  const { settings, display } = edit.recipe;
  const forColourLeds = [
    settingSlider(edit, 'saturation', msg('Saturation'), signedPercent),
    settingSlider(edit, 'redGain', msg('Red'), percent),
    settingSlider(edit, 'greenGain', msg('Green'), percent),
    settingSlider(edit, 'blueGain', msg('Blue'), percent),
  ];
  const blackParts = { keep: msg('Unlit'), light: msg('Lit'), outline: msg('Outlined') };
  const backdrop = msg('Replace the picture’s own plain backdrop too');
  const enclosed = checkbox(bindSetting(edit, 'replaceEnclosed', msg('Enclosed parts too')));
  return {
    name: msg('Colour'),
    resetLabel: msg('Reset colour'),
    keys: [
      'exposure',
      'brightness',
      'contrast',
      'saturation',
      'sharpening',
      'redGain',
      'greenGain',
      'blueGain',
      'invert',
      'blackParts',
      'background',
      'replaceBackdrop',
      'replaceEnclosed',
    ],
    fields: [
      settingSlider(edit, 'exposure', msg('Exposure'), inStops),
      settingSlider(edit, 'brightness', msg('Brightness'), signedPercent),
      settingSlider(edit, 'contrast', msg('Contrast'), signedPercent),
      settingSlider(edit, 'sharpening', msg('Sharpening'), percent),
      displayFor(display.id).panel(display.options).mono ? nothing : forColourLeds,
      colourField(bindSetting(edit, 'background', msg('Background'))),
      select({ ...bindSetting(edit, 'blackParts', msg('Black parts')), choices: blackParts }),
      html`<div class="wide">
        ${checkbox(bindSetting(edit, 'invert', msg('Invert')))}
        ${checkbox(bindSetting(edit, 'replaceBackdrop', backdrop))}
        ${settings.replaceBackdrop ? html`<div class="indented">${enclosed}</div>` : nothing}
      </div>`,
    ],
  };
}

function inStops(stops: number): string {
  return formatNumber(stops, { maximumFractionDigits: 1, signDisplay: 'exceptZero' });
}
