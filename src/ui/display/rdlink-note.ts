import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import { sentences } from '../messages/format.ts';
import '../rdlink/get-rdlink.ts';

/** All that the Display screen says about RdLink, with its one "Get RdLink". */
export function renderRdLinkNote(connection: Connection): TemplateResult {
  const { title, text } = wordNote(connection);
  return html`<div class="rdlink-note ${title ? 'prominent' : ''}">
    <p>${title ? html`<strong>${title}</strong>` : nothing} ${text}</p>
    <rd-get-rdlink></rd-get-rdlink>
  </div>`;
}

function wordNote({ rdLink, can }: Connection): { title?: string; text: string } {
  if (!rdLink) {
    return {
      title: msg('Mode and brightness need RdLink.'),
      text: msg('So do the playlist, hours and formats below, which you can prepare now.'),
    };
  }
  const lacksPlayer =
    !can.play &&
    msg('The playlist, hours and formats need RdLink’s player, which the firmware does not start.');
  if (rdLink.outdated) {
    return {
      title: msg('An update for RdLink exists.'),
      text: sentences(
        !can.verifyJoin &&
          msg(
            str`On this display, version ${rdLink.version} cannot tell whether it has joined a network.`,
          ),
        lacksPlayer,
      ),
    };
  }
  return lacksPlayer
    ? { title: lacksPlayer, text: msg('“Get RdLink” switches it on.') }
    : { text: msg('For another display’s firmware:') };
}
