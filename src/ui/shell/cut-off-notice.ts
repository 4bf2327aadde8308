import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Transfer } from '../../transfers/transfer-queue.ts';
import { describeFileCount } from '../messages/file-count.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';

/** Says which work ended with its connection, and how far it had come. */
@customElement('rd-cut-off-notice')
export class CutOffNotice extends AppElement {
  static override styles = [baseStyles, hostContents];

  constructor() {
    super();
    watch(this, () => this.services.transfers.cutOff);
  }

  override render() {
    const { cutOff } = this.services.transfers;
    if (cutOff.value.length === 0) return nothing;
    const content = html`<strong>${msg('The connection ended before the work was done.')}</strong>
      ${msg('Nothing more is written. To finish, connect that display or card and start again.')}
      <ul>
        ${cutOff.value.map((transfer) => html`<li>${describe(transfer)}</li>`)}
      </ul>
      <div class="row">
        <button class="small" @click=${() => cutOff.set([])}>${msg('Dismiss')}</button>
      </div>`;
    return html`<div role="alert">${notice('warning', content)}</div>
      ${cutOff.value.map(({ leftBehind }) => leftBehind && lazyFailureNotice(leftBehind))}`;
  }
}

function describe({ label, started, files }: Transfer) {
  if (!started) return msg(str`Not started: ${label()}.`);
  return html`${msg(str`Stopped: ${label()}.`)} ${files ? describeFileCount(files) : nothing}`;
}
