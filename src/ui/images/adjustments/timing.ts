import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { RANGES } from '../../../convert/settings.ts';
import { playedInfo } from '../../../convert/source.ts';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { formatDuration, formatNumber } from '../../messages/format.ts';
import { checkbox, select, slider } from '../editor/fields.ts';
import { bindSetting, settingSlider, type SettingGroup } from './setting-fields.ts';

/** For a still file, which may be a grid of frames. */
export function spriteSheetGroup(edit: PictureEdit): SettingGroup | undefined {
  const isStill = edit.live.state.value.info?.frameCount === 1;
  if (!isStill || !(edit.picture.source instanceof Blob)) return undefined;
  return {
    name: msg('Sprite sheet'),
    resetLabel: msg('Reset sprite sheet'),
    keys: ['sheetColumns', 'sheetRows'],
    fields: [
      settingSlider(edit, 'sheetColumns', msg('Frames in a row'), formatNumber),
      settingSlider(edit, 'sheetRows', msg('Rows of frames'), formatNumber),
    ],
  };
}

/** For whatever moves. */
export function timingGroup(edit: PictureEdit): SettingGroup | undefined {
  const { info } = edit.live.state.value;
  const played = info && playedInfo(info, edit.picture.settings);
  if (!played || played.frameCount < 2) return undefined;
  const moment = (share: number) => formatDuration(share * played.duration);
  const { framesPerSecond } = displayFor(edit.recipe.display.id);
  return {
    name: msg('Timing'),
    resetLabel: msg('Reset timing'),
    keys: ['timing', 'trimStart', 'trimEnd', 'speed', 'frameStep', 'reverse', 'bounce'],
    fields: framesPerSecond
      ? playbackFields(edit, framesPerSecond, moment)
      : [settingSlider(edit, 'trimStart', msg('Moment shown'), moment)],
  };
}

function playbackFields(
  edit: PictureEdit,
  framesPerSecond: number,
  moment: (share: number) => string,
): unknown[] {
  const { timing, trimStart, trimEnd } = edit.picture.settings;
  const playback = select({
    ...bindSetting(edit, 'timing', msg('Playback')),
    choices: { source: msg('As long as the source'), 'every-frame': msg('Every frame') },
    hint: msg(str`The display always shows ${framesPerSecond} frames a second.`),
  });
  const end = slider({
    label: msg('End', { id: 'trim-end' }),
    value: trimEnd,
    change: (end) => edit.adjust({ trimEnd: end, trimStart: Math.min(trimStart, end) }),
    range: RANGES.trimEnd,
    text: moment(trimEnd),
  });
  const kept = (step: number) => (step === 1 ? msg('All') : msg(str`1 in ${step}`));
  const times = (speed: number) => `${formatNumber(speed)}×`;
  return [
    html`<div class="wide">${playback}</div>`,
    settingSlider(edit, 'trimStart', msg('Start', { id: 'trim-start' }), moment),
    end,
    settingSlider(edit, 'frameStep', msg('Keep frames'), kept),
    timing === 'source' ? settingSlider(edit, 'speed', msg('Speed'), times) : nothing,
    html`<div class="wide fields pairs">
      ${checkbox(bindSetting(edit, 'reverse', msg('Reverse')))}
      ${checkbox(bindSetting(edit, 'bounce', msg('Bounce', { desc: 'Plays forwards, then back' })))}
    </div>`,
  ];
}
