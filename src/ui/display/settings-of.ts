import type { Connection } from '../../connection/connection.ts';
import { DisplaySettings } from '../../settings/display-settings.ts';
import { formTitle } from '../messages/settings.ts';
import type { UnsavedWork } from '../unsaved-work.ts';

const held = new WeakMap<Connection, DisplaySettings>();

/** A connection's one set of forms, so that an edit made on one screen shows on the others. */
export function settingsOf(connection: Connection, unsaved: UnsavedWork): DisplaySettings {
  const known = held.get(connection);
  if (known) return known;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const settings = new DisplaySettings(connection, timeZone);
  const unsubscribe = settings.changes.subscribe(() => {
    unsaved.mark(settings, settings.hasUnsavedEdits, connection, () =>
      settings.unsavedForms.map(formTitle),
    );
  });
  held.set(connection, settings);
  connection.closed.addEventListener('abort', () => {
    unsubscribe();
    unsaved.mark(settings, false);
    held.delete(connection);
  });
  return settings;
}
