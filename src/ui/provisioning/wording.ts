import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import type { SetUpResult } from '../../provisioning/apply-template.ts';
import type { Template } from '../../provisioning/template.ts';
import { stepsToStart } from '../../setup/closing-steps.ts';
import type { ProblemData } from '../../support/problem.ts';
import { describeSavedWifi, whenItApplies } from '../display/when-it-applies.ts';
import { explainData } from '../messages/explain.ts';
import { formatList, plural, sentences } from '../messages/format.ts';
import { nameCopies } from '../messages/settings.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** `isDone` says that the template was read from this connection, or has been written to it. */
export function instruction(connection: Connection | undefined, isDone: boolean): string {
  if (!connection) return msg('Connect the next display, or open its card.');
  if (!isDone && !connection.can.seeCard) {
    return msg(
      'These settings go into the zip. On the card they replace its own, and any pictures of the same name.',
    );
  }
  if (!isDone) {
    return msg(
      'These settings will replace this display’s own. It keeps its name, and you are asked before any picture is replaced.',
    );
  }
  if (connection.reopen) {
    return msg(
      'Eject this card, put the next one in the reader, and press “Set up this display”. That replaces its settings. For a display on a cable, press “Disconnect” first.',
    );
  }
  const next = msg(
    'For the next one, press “Disconnect”, then connect that display or open its card.',
  );
  return `${next} ${stepsToStart(connection).includes('unplug') && connection.rdLink ? unplugRule() : ''}`;
}

export function describeContents({ copies, look, pictures }: Template): string {
  const parts = [
    ...nameCopies(copies),
    look && msg('mode', { id: 'carried-mode' }),
    look && msg('brightness', { id: 'carried-brightness' }),
    pictures.length > 0 &&
      plural(pictures.length, (count) => ({
        one: msg(str`${count} picture`),
        other: msg(str`${count} pictures`),
      })),
  ].filter((part): part is string => Boolean(part));
  if (parts.length === 0) return msg('There is nothing to carry over.');
  return msg(str`Carried over: ${formatList(parts)}.`);
}

export function describeResult(
  connection: Connection,
  template: Template,
  result: SetUpResult,
): string {
  const { wifi, player } = template.copies;
  const address = result.wifi?.address;
  return sentences(
    result.leftOut.length > 0 ? msg('The set-up is saved in part.') : msg('The set-up is saved.'),
    wifi && address !== undefined && describeSavedWifi(connection, wifiText(wifi.name), address),
    result.wifi &&
      address === undefined &&
      connection.rdLink &&
      msg('The display tries the network at its next start.'),
    whenItApplies(connection),
    result.look === 'on-card' && msg('Mode and brightness take effect only with RdLink.'),
    player &&
      !connection.can.play &&
      msg('Playlist, hours and formats take effect only with RdLink’s player.'),
  );
}

export function renderLeftOut(problems: readonly ProblemData[]) {
  if (problems.length === 0) return nothing;
  return html`<ul>
    ${problems.map(explainData).map(({ message, advice }) => html`<li>${message} ${advice}</li>`)}
  </ul>`;
}
