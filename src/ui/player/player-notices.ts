import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { Problem } from '../../support/problem.ts';
import { explain } from '../messages/explain.ts';
import { formatList, formatNumber, plural, sentences } from '../messages/format.ts';
import { notice } from '../shared/notice.ts';

const MAX_LINES_NAMED = 10;

/** What to add to the report of a save. */
export function afterSavingPlayerFile({ connection: { can } }: DisplaySettings): string {
  return sentences(
    !can.seeCard && unseenFileWarning(),
    !can.play && msg('This takes effect only with RdLink’s player.'),
  );
}

/** What is wrong with the player's file on the card, and what saving will do about it. */
export function renderPlayerFileNotice(settings: DisplaySettings, isEdited: boolean) {
  if (isEdited && !settings.connection.can.seeCard) return notice('warning', unseenFileWarning());
  const { state, badLines = [] } = settings.saved?.player ?? {};
  if (state === 'newer') {
    const { message, advice } = explain(new Problem('player/newer-file', {}));
    return notice('warning', html`${message} ${advice}`);
  }
  if (state === 'unreadable') {
    return notice(
      'warning',
      msg('The player’s file on the card cannot be read. Saving replaces it.'),
    );
  }
  if (badLines.length === 0) return nothing;
  const lines = formatList(badLines.slice(0, MAX_LINES_NAMED).map((line) => formatNumber(line)));
  return notice(
    'warning',
    plural(badLines.length, () => ({
      one: msg(str`The display skips line ${lines} of the player’s file. Saving drops it.`),
      other: msg(
        str`The display skips lines of the player’s file, such as ${lines}. Saving drops them.`,
      ),
    })),
  );
}

/** A zip starts empty, whatever the real card holds. */
function unseenFileWarning(): string {
  return msg(
    'The playlist, hours and formats are one file, so the zip replaces all three on the card.',
  );
}
