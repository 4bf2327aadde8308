import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { DisplayStatus } from '../../connection/control.ts';
import type { Mode } from '../../displays/modes.ts';
import '../rdlink/get-rdlink.ts';
import { notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';

/** Why the display is not in the mode that it had saved. */
export function renderSafeStart({ safeStart }: DisplayStatus, modes: readonly Mode[]) {
  if (!safeStart) return nothing;
  const [safe, saved] = [modes[0]!.name, modes[safeStart.mode]?.name ?? String(safeStart.mode)];
  const { reason, nextStep } = {
    crashed: {
      reason: msg(str`The display crashed, so it started in “${safe}” and not in “${saved}”.`),
      nextStep: msg(
        html`<a href="#/recovery">Check the card</a> for the cause, then choose the mode again.`,
      ),
    },
    'bad-picture': {
      reason: msg(
        str`The picture of “${saved}” would crash the display, so it started in “${safe}”.`,
      ),
      nextStep: msg(
        html`Choose that mode with another picture, or
          <a href="#/recovery">repair the picture</a>.`,
      ),
    },
  }[safeStart.reason];
  const afterCrash = html`${msg('When you are done:')} ${unplugRule()}`;
  return html`<div role="status">
    ${notice('warning', html`<strong>${reason}</strong> ${nextStep} ${afterCrash}`)}
  </div>`;
}

export function renderUpdate({ rdLink, can }: Connection) {
  if (!rdLink?.outdated) return nothing;
  return notice(
    can.verifyJoin ? 'info' : 'warning',
    html`<strong>${msg('An update for RdLink exists.')}</strong>
      ${can.verifyJoin ? nothing : msg(str`On this display, version ${rdLink.version} cannot tell whether it has joined a network.`)}
      <div class="row"><rd-get-rdlink></rd-get-rdlink></div>`,
  );
}
