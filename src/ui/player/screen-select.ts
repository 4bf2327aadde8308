import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { nameOf } from '../../card/path.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { pathOf, type Screen } from '../../player/programme.ts';
import { pictureOptions } from '../display/picture-field.ts';

/** What a playlist's item or a set of hours can show. */
export interface ScreenChoices {
  display: CardDisplay;
  pictures: readonly string[];
  /** Pictures that are named, but that the card lacks. */
  missing: readonly string[];
}

export function screenName(screen: Screen, { card }: CardDisplay): string {
  return 'path' in screen ? nameOf(screen.path) : (card.modes[screen.mode]?.name ?? '');
}

/** The options of a select. `screenOf` reads their values. */
export function screenOptions(
  { display, pictures }: ScreenChoices,
  current?: Screen,
): TemplateResult {
  const currentMode = current && 'mode' in current ? current.mode : undefined;
  return html`<optgroup label=${msg('Built in', { desc: 'The firmware’s own screens' })}>
      ${display.card.modes.map(({ number, name }) => html`<option value=${number} .selected=${live(number === currentMode)}>${name}</option>`)}
    </optgroup>
    <optgroup label=${msg('Pictures')}>
      ${pictureOptions(pictures, pathOf(current) ?? '')}
    </optgroup>`;
}

export function screenOf(value: string): Screen {
  return value.startsWith('/') ? { path: value } : { mode: Number(value) };
}
