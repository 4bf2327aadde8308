import type { TemplateResult } from 'lit';
import { RANGES, type EditSettings } from '../../../convert/settings.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { formatNumber } from '../../messages/format.ts';
import { slider } from '../editor/fields.ts';

/** Settings that are folded away together, and reset together. */
export interface SettingGroup {
  name: string;
  resetLabel: string;
  keys: readonly (keyof EditSettings)[];
  fields: unknown[];
}

export function signedPercent(share: number): string {
  return formatNumber(share, { style: 'percent', signDisplay: 'exceptZero' }).replace('-', '−');
}

/** Ties a field to one setting of the picture in the editor. */
export function bindSetting<Key extends keyof EditSettings>(
  edit: PictureEdit,
  key: Key,
  label: string,
) {
  const change = (value: EditSettings[Key]) => edit.adjust({ [key]: value });
  return { label, value: edit.picture.settings[key], change };
}

/** `describe` gives a value in the owner's units. */
export function settingSlider(
  edit: PictureEdit,
  key: keyof typeof RANGES,
  label: string,
  describe: (value: number) => string,
): TemplateResult {
  const field = bindSetting(edit, key, label);
  return slider({ ...field, range: RANGES[key], text: describe(field.value) });
}
