import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { PlayerFile } from '../../player/player-file.ts';
import { Problem } from '../../support/problem.ts';
import { explain } from '../messages/explain.ts';
import { formatList, formatNumber, plural } from '../messages/format.ts';
import '../rdlink/get-rdlink.ts';
import { notice } from '../shared/notice.ts';

const MAX_LINES_NAMED = 10;

/** What the firmware needs for playlist, hours and formats to work. Empty where it has it. */
export function playerRequirement({ can, rdLink }: Connection): string {
  if (can.play) return '';
  if (!rdLink) {
    return msg(
      'This works only if the firmware has RdLink 1.1 with its player; “Get RdLink” adds it.',
    );
  }
  return rdLink.outdated
    ? msg(
        str`This needs RdLink 1.1 with its player, and the display has ${rdLink.version}; “Get RdLink” updates it.`,
      )
    : msg(
        'This needs RdLink’s player, which the firmware does not start; “Get RdLink” switches it on.',
      );
}

export function renderPlayerRequirement(connection: Connection) {
  if (connection.can.play) return nothing;
  // With no RdLink or an old one, a notice further up already has "Get RdLink".
  const offersLibrary = connection.rdLink?.outdated === false;
  return notice(
    'info',
    html`${playerRequirement(connection)}
    ${offersLibrary ? html`<div class="row"><rd-get-rdlink></rd-get-rdlink></div>` : nothing}`,
  );
}

/** What is wrong with the player's file on the card, and what saving will do about it. */
export function renderPlayerFileNotice({ state, badLines }: PlayerFile) {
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
