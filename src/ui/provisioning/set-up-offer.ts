import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import { judgeFolder } from '../../files/card-layout.ts';
import { applyTemplate, type SetUpResult } from '../../provisioning/apply-template.ts';
import type { HeldTemplate } from '../../provisioning/held-template.ts';
import type { Template } from '../../provisioning/template.ts';
import { canSaveAnyway, saveWifi } from '../../settings/wifi/wifi.ts';
import { fromProblemData } from '../../support/problem.ts';
import type { TransferJob } from '../../transfers/transfer-queue.ts';
import { clashQuestion } from '../files/dialogs/clash-question.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { failureNotice, notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { heldTemplate, holdTemplate } from './held-template.ts';
import { describeContents, describeResult, instruction, renderLeftOut } from './wording.ts';

/** Above every screen while a template is held. It offers that to each further display or card. */
@customElement('rd-set-up-offer')
export class SetUpOffer extends AppElement {
  static override styles = [
    baseStyles,
    hostContents,
    css`
      section {
        padding-block: var(--space-4);
        border-color: var(--accent);
        outline: none;
        scroll-margin-top: calc(var(--header-height) + var(--space-5));
      }
      h2 {
        overflow-wrap: anywhere;
      }
    `,
  ];

  @state() private result?: SetUpResult;
  @state() private wasNotSwapped = false;
  @query('section') private section?: HTMLElement;
  private readonly activity = new Activity(this);
  /** What `result` and `activity` are about. */
  private subject: { held?: HeldTemplate; connection?: Connection } = {};

  constructor() {
    super();
    watch(
      this,
      () => this.services.connections.state,
      () => this.follow(),
    );
    watch(
      this,
      () => heldTemplate,
      () => this.follow(),
    );
  }

  /** Whether the template was read from this connection, or has been written to it. */
  private get isDone(): boolean {
    const { held, connection } = this.subject;
    return connection === held?.source || this.result !== undefined;
  }

  override render() {
    const held = heldTemplate.value;
    if (!held) return nothing;
    const { template, is } = held.state.value;
    const connection = this.services.connections.current;
    const canSetUp = is !== 'outdated' && connection && (!this.isDone || connection.reopen);
    const { name } = template;
    return html`<section class="panel stack tight" tabindex="-1" aria-labelledby="heading">
      <h2 id="heading">
        ${icon('copy')}${name ? msg(str`Setting up displays like “${name}”`) : msg('Setting up displays like the first')}
      </h2>
      ${is === 'outdated' ? renderOutdated() : html`<p>${instruction(connection, this.isDone)}</p>`}
      <div class="hint">
        <p>${describeContents(template)} ${msg('All of it is held only in this tab’s memory.')}</p>
        ${renderLeftOut(template.leftOut)}
      </div>
      <div role="status" class="live">
        ${connection && this.result && this.renderResult(connection, template, this.result)}
      </div>
      ${this.activity.render()} ${this.wasNotSwapped ? renderNotSwapped() : nothing}
      <div class="row">
        ${canSetUp ? html`<button class="primary" aria-disabled=${this.activity.busy} @click=${() => this.setUp(connection, held)}>${msg('Set up this display')}</button>` : nothing}
        <button ?disabled=${this.activity.busy} @click=${() => holdTemplate(undefined)}>
          ${msg('Finish', { desc: 'Stops setting up further displays' })}
        </button>
      </div>
    </section>`;
  }

  private renderResult(connection: Connection, template: Template, result: SetUpResult) {
    const { leftOut } = result;
    const wifiProblem = leftOut.find((problem) => canSaveAnyway(fromProblemData(problem)));
    const saveAnyway = () =>
      this.runJob(connection, async () => {
        await saveWifi(connection.card, template.copies.wifi!);
        return { ...result, wifi: {}, leftOut: leftOut.filter((each) => each !== wifiProblem) };
      });
    return notice(
      leftOut.length > 0 ? 'warning' : 'good',
      html`${describeResult(connection, template, result)} ${renderLeftOut(leftOut)}
      ${wifiProblem && html`<div class="row"><button class="small" @click=${saveAnyway}>${msg('Save the network anyway')}</button></div>`}`,
    );
  }

  /** A restart brings the same connection back, so its result stays. */
  private follow() {
    const held = heldTemplate.value;
    const kept = this.subject.connection?.closed.aborted ? undefined : this.subject.connection;
    const connection = this.services.connections.current ?? kept;
    if (held === this.subject.held && connection === this.subject.connection) return;
    if (held !== this.subject.held) held?.state.subscribe(() => this.requestUpdate());
    this.subject = { held, connection };
    this.result = undefined;
    this.wasNotSwapped = false;
    this.activity.reset();
    void this.updateComplete.then(() => {
      this.section?.scrollIntoView({ block: 'nearest' });
      this.section?.focus({ preventScroll: true });
    });
  }

  /** In a reader, the press may be the first sign of the next card, which is then opened. */
  private async setUp(pressedOn: Connection, held: HeldTemplate) {
    const { connections, connector } = this.services;
    if (this.activity.busy) return;
    this.wasNotSwapped = false;
    await this.activity.run(
      () => msg('Setting up…'),
      () => pressedOn.checkCard(),
    );
    if (this.activity.error) return;
    await connector.reopened;
    const connection = connections.current;
    this.wasNotSwapped = connection === pressedOn && this.isDone;
    if (!connection || this.isDone || held.state.value.is !== 'current') return;
    // "Open as it is" does not allow a password to go onto somebody else's card.
    const isUnexpected = async () => (await judgeFolder(connection.card)) !== 'card';
    if (connection !== pressedOn && (await isUnexpected().catch(() => true))) return;
    const { template } = held.state.value;
    await this.runJob(connection, (job) =>
      applyTemplate(connection, template, clashQuestion({ oneByOne: true }), job),
    );
  }

  private async runJob(connection: Connection, work: (job: TransferJob) => Promise<SetUpResult>) {
    if (this.activity.busy) return;
    await this.activity.run(
      () => msg('Setting up…'),
      async () => {
        const label = () => msg('Setting up the display');
        const result = await this.services.transfers.run(connection, label, work);
        if (this.subject.connection === connection) this.result = result;
      },
    );
  }
}

function renderNotSwapped() {
  return failureNotice({
    message: msg('The card in the reader has these settings already, so it was left as it is.'),
    advice: msg('Put the next card in.'),
  });
}

function renderOutdated() {
  return failureNotice({
    message: msg('The first display has changed, and its new settings could not be read.'),
    advice: msg('Connect it, and press “Set up another like this” again.'),
  });
}
