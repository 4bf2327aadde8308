import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { DEFAULT_SETTINGS } from '../../../convert/settings.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { icon } from '../../shared/icon.ts';
import { colourGroup } from './colour.ts';
import { positionGroup } from './position.ts';
import type { SettingGroup } from './setting-fields.ts';
import { spriteSheetGroup, timingGroup } from './timing.ts';

/** The settings that most pictures never need, folded away in groups. */
export function adjustments(edit: PictureEdit): unknown[] {
  const groups = [
    positionGroup(edit),
    colourGroup(edit),
    spriteSheetGroup(edit),
    timingGroup(edit),
  ];
  return groups.map((group) => (group ? renderGroup(group, edit) : nothing));
}

function renderGroup(group: SettingGroup, edit: PictureEdit): TemplateResult {
  const { name, resetLabel, keys, fields } = group;
  const { settings, suggestion } = edit.picture;
  // A file's plain settings differ from the defaults where it is stored on its side.
  const plain = suggestion?.plain ?? DEFAULT_SETTINGS;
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
}
