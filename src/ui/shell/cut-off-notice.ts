import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import { isProblem } from '../../support/problem.ts';
import type { Transfer } from '../../transfers/transfer-queue.ts';
import { describeFileCount } from '../messages/file-count.ts';
import { formatList } from '../messages/format.ts';
import { heldTemplate } from '../provisioning/held-template.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';

interface Swap {
  of: 'card' | 'display';
  /** Names the edits that ended with the connection. */
  unsaved: (() => string[])[];
}

/** Says why a connection ended by itself, and which edits and work ended with it. */
@customElement('rd-cut-off-notice')
export class CutOffNotice extends AppElement {
  static override styles = [baseStyles, hostContents];

  @state() private swap?: Swap;
  private unsubscribe?: () => void;

  constructor() {
    super();
    watch(this, () => this.services.transfers.cutOff);
  }

  override connectedCallback() {
    super.connectedCallback();
    this.unsubscribe = this.services.connections.swaps.subscribe((ended) => this.noteSwap(ended));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  override render() {
    const { swap } = this;
    const stopped = this.services.transfers.cutOff.value;
    if (!swap && stopped.length === 0) return nothing;
    const unsaved = swap?.unsaved.flatMap((names) => names()) ?? [];
    const losses = [
      ...(unsaved.length > 0 ? [msg(str`Not saved: ${formatList(unsaved)}.`)] : []),
      ...stopped.map(describe),
    ];
    const content = html`${swap ? explainSwap(swap) : explainEnd()}
      ${
        losses.length > 0
          ? html`<ul>
              ${losses.map((loss) => html`<li>${loss}</li>`)}
            </ul>`
          : nothing
      }
      <div class="row">
        <button class="small" @click=${this.dismiss}>${msg('Dismiss')}</button>
      </div>`;
    return html`<div role="alert">${notice(losses.length > 0 ? 'warning' : 'info', content)}</div>
      ${stopped.map(({ leftBehind }) => leftBehind && lazyFailureNotice(leftBehind))}`;
  }

  private noteSwap(ended: Connection) {
    const of = isProblem(ended.closed.reason, 'card/swapped') ? 'card' : 'display';
    const unsaved = this.services.unsaved.namesOn(ended);
    // While displays are being set up, a swap is what the owner was asked for.
    if (heldTemplate.value && unsaved.length === 0) return;
    this.swap = { of, unsaved };
    // The form that the owner was at has gone, and it may have been far down the page.
    window.scrollTo(0, 0);
  }

  private dismiss() {
    this.swap = undefined;
    this.services.transfers.cutOff.set([]);
  }
}

function explainSwap({ of }: Swap) {
  const what =
    of === 'card'
      ? msg('The card was swapped, or another program changed it, so the connection ended.')
      : msg('Another display has answered on the cable, so the connection ended.');
  return html`<strong>${what}</strong>
    ${msg('Changes that were not saved by then do not carry over.')}`;
}

function explainEnd() {
  return html`<strong>${msg('The connection ended before the work was done.')}</strong>
    ${msg('Nothing more is written. To finish, connect that display or card and start again.')}`;
}

function describe({ label, started, files }: Transfer) {
  if (!started) return msg(str`Not started: ${label()}.`);
  return html`${msg(str`Stopped: ${label()}.`)} ${files ? describeFileCount(files) : nothing}`;
}
