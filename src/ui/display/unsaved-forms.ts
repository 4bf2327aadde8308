import { msg } from '@lit/localize';
import type { DisplaySettings } from '../../settings/display-settings.ts';

/** The headings of the forms that hold unsaved edits. */
export function unsavedFormNames(settings: DisplaySettings): string[] {
  const forms = [
    [settings.wifi, msg('Wi-Fi')],
    [settings.schedule, msg('Playlist and hours')],
    [settings.time, msg('Time zone')],
    [settings.weather, msg('Weather')],
    [settings.formats, msg('Formats')],
    [settings.name, msg('Display name')],
  ] as const;
  return forms.filter(([form]) => form.isUnsaved).map(([, name]) => name);
}
