import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { wifiText } from '../../../connection/wifi-text.ts';
import { RD56_MODES } from '../../../displays/modes.ts';
import type { RestorePlan } from '../../../files/restore/plan-restore.ts';
import { changedHalves, WIFI_PATHS, type WifiPlan } from '../../../files/restore/plan-wifi.ts';
import { networkNameProblem, passwordProblem } from '../../../settings/wifi/wifi-rules.ts';
import { sameBytes, utf8, type Bytes } from '../../../support/bytes.ts';
import { explain } from '../../messages/explain.ts';
import { formatNumber, plural } from '../../messages/format.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { valueOf } from '../../shared/input-events.ts';
import { failureNotice, notice } from '../../shared/notice.ts';
import { Prompt } from '../../shared/prompt.ts';
import { leftOutGroup, pathGroup, renamedGroup } from '../wording.ts';

/** Shows what a restore will change, and asks for any half of the Wi-Fi pair that it lacks. */
@customElement('rd-restore-dialog')
export class RestoreDialog extends Prompt<{ typed?: Bytes }> {
  static override styles = [
    baseStyles,
    css`
      /* Long lists must not push the buttons far out of view. */
      .changes {
        max-height: max(9rem, 100dvh - 34rem);
        overflow-y: auto;
        padding: var(--space-3);
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      .changes:not(:has(details)) {
        display: none;
      }
    `,
  ];

  @state() private fault?: unknown;
  private typed = '';

  constructor(
    private readonly zipName: string,
    private readonly plan: RestorePlan,
  ) {
    super();
  }

  override render() {
    const { folders, renamed, leftOut, unchanged, looksLikeCard, seesCard, wifi, look } = this.plan;
    const files = [...this.plan.files, ...wifiFiles(wifi)];
    const named = (replaces: boolean) => files.filter((file) => file.replaces === replaces);
    return html`<rd-dialog heading=${msg(str`Restore “${this.zipName}”?`)} @close=${this.dismiss}>
      ${looksLikeCard ? nothing : notice('warning', msg('This zip has none of a card’s folders.'))}
      ${seesCard ? nothing : notice('warning', msg('This browser cannot read the card. What is listed as new replaces any file of that name there, with no undo.'))}
      <form id="form" class="stack" @submit=${this.submit}>
        ${wifi && this.renderWifi(wifi)} ${look && html`<p>${describeLook(look.restored)}</p>`}
        <div class="changes stack tight">
          ${pathGroup(msg('Replaced'), named(true))} ${leftOutGroup(leftOut)}
          ${renamedGroup(renamed)} ${pathGroup(msg('New files'), named(false))}
          ${pathGroup(
            msg('New folders'),
            folders.map((path) => ({ path })),
          )}
        </div>
      </form>
      <p class="hint">
        ${unchanged > 0 ? describeUnchanged(unchanged) : nothing}
        ${msg('Whatever the zip lacks stays on the card as it is.')}
      </p>
      <button slot="actions" @click=${this.dismiss}>${msg('Cancel')}</button>
      <button slot="actions" class="primary" form="form">${msg('Apply changes')}</button>
    </rd-dialog>`;
  }

  private renderWifi(wifi: WifiPlan) {
    const { present, restored, missing } = wifi;
    const [from, to] = [wifiText(present.name), wifiText(restored.name ?? new Uint8Array())];
    if (!missing) {
      if (!from || sameBytes(present.name, restored.name!)) return nothing;
      return notice('info', msg(str`The Wi-Fi network changes from “${from}” to “${to}”.`));
    }
    const lack =
      missing === 'password'
        ? msg(str`This backup has the network “${to}”, but not its password.`)
        : msg('This backup has a Wi-Fi password, but not its network’s name.');
    const outcome = wifi.hasNoWifi
      ? msg('Type it here, or later on the Display screen.')
      : msg('Type it to restore the Wi-Fi too. Otherwise the card keeps the Wi-Fi that it has.');
    return html`${notice('warning', `${lack} ${outcome}`)}
      <div class="field">
        <label for="half">${missing === 'password' ? msg('Password') : msg('Network name')}</label>
        <input
          id="half"
          type=${missing === 'password' ? 'password' : 'text'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-invalid=${!!this.fault}
          @input=${this.edit}
        />
      </div>
      ${this.fault ? failureNotice(explain(this.fault)) : nothing}`;
  }

  private edit(event: Event) {
    this.typed = valueOf(event);
    this.fault = undefined;
  }

  private submit(event: Event) {
    event.preventDefault();
    const problemOf = this.plan.wifi?.missing === 'name' ? networkNameProblem : passwordProblem;
    this.fault = this.typed ? problemOf(this.typed) : undefined;
    if (!this.fault) this.answer({ typed: utf8(this.typed) });
  }
}

function wifiFiles(wifi: WifiPlan | undefined) {
  if (!wifi || (wifi.missing && !wifi.hasNoWifi)) return [];
  return changedHalves(wifi, wifi.restored).map((half) => ({
    path: WIFI_PATHS[half],
    replaces: wifi.files[half] !== undefined,
  }));
}

function describeLook({ mode, brightness }: { mode: number; brightness: number }): string {
  const name = RD56_MODES[mode]!.name;
  return msg(str`The mode becomes “${name}”, and the brightness ${formatNumber(brightness)}.`);
}

function describeUnchanged(unchanged: number): string {
  return plural(unchanged, (count) => ({
    one: msg(str`Already the same: ${count} file.`),
    other: msg(str`Already the same: ${count} files.`),
  }));
}
