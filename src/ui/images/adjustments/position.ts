import { msg } from '@lit/localize';
import type { TemplateResult } from 'lit';
import { RANGES } from '../../../convert/settings.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { formatNumber } from '../../messages/format.ts';
import { checkbox, percent, select, slider } from '../editor/fields.ts';
import { bindSetting, settingSlider, signedPercent, type SettingGroup } from './setting-fields.ts';

export function positionGroup(edit: PictureEdit): SettingGroup {
  const framings = {
    fill: msg('Fill', { desc: 'Framing: the picture covers the display' }),
    fit: msg('Fit', { desc: 'Framing: the whole picture is shown' }),
    content: msg('Content', { id: 'framing-content' }),
    stretch: msg('Stretch'),
  };
  const scalings = { smooth: msg('Smooth'), 'pixel-art': msg('Pixel art') };
  return {
    name: msg('Position'),
    resetLabel: msg('Reset position'),
    keys: ['fit', 'scaling', 'zoom', 'rotation', 'panX', 'panY', 'mirror'],
    fields: [
      select({ ...bindSetting(edit, 'fit', msg('Framing')), choices: framings }),
      select({ ...bindSetting(edit, 'scaling', msg('Scaling')), choices: scalings }),
      zoomSlider(edit),
      settingSlider(edit, 'rotation', msg('Rotation'), inDegrees),
      settingSlider(edit, 'panX', msg('Across', { id: 'pan-across' }), signedPercent),
      settingSlider(edit, 'panY', msg('Down', { id: 'pan-down' }), signedPercent),
      checkbox(bindSetting(edit, 'mirror', msg('Mirror'))),
    ],
  };
}

/** In doublings, so that the small zooms that people use most get their share of the track. */
function zoomSlider(edit: PictureEdit): TemplateResult {
  const { zoom } = edit.picture.settings;
  return slider({
    label: msg('Zoom'),
    value: Math.log2(zoom),
    change: (doublings) => edit.adjust({ zoom: 2 ** doublings }),
    range: { min: Math.log2(RANGES.zoom.min), max: Math.log2(RANGES.zoom.max), step: 0.02 },
    text: percent(zoom),
  });
}

function inDegrees(degrees: number): string {
  return `${formatNumber(degrees, { maximumFractionDigits: 0, signDisplay: 'negative' })}°`;
}
